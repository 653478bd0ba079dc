name: Servos and a sensor up to a hundred times faster than the period
duration: 3
parameters:
  damping: {uniform: [1, 3]}
  lag: {log-uniform: [2.0e-4, 5.0e-3], nominal: 1.0e-3}
  speed: {choice: [0.5, 5, 100000], nominal: 5}
model:
  states: [roll, p]
  inputs: [left, right]
  outputs: [roll]
  A: [[0, 1], [0, -damping]]
  B: [[0, 0], [3, 3]]
  C: [[1, 0]]
initial-state: {roll: 0.05}
reference: {roll: 0.2*sin(2*t)*tanh(t)}
controller:
  weight: pseudoinverse
  weight-scale: 4
  gain-limit: 10
  funnels: [radius: 0.3*exp(-t) + 0.1, radius: 0.5]
computer: {period: 0.02, delay: 0.013}
servos:
  - {actuator: left, lag: lag, rate-limit: speed}
  - {actuator: right, frequency: 800, damping: 0.4, rate-limit: 10*speed}
sensors:
  - {state: p, lag: 2*lag, noise: 0.002}
limits: {left: 0.3, right: 0.15}
monitors:
  fight: left - right
faults:
  - {actuator: [left, right], type: lock, probability: 0.2, time: {uniform: [-0.5, 3]}}
  - {actuator: [left, right], type: slowdown, probability: 0.3, time: {uniform: [0, 3]},
     remaining: {uniform: [0, 0.5]}}
