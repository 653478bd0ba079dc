name: A delay of up to 50 periods, no servos, and monitors of inputs that jump
duration: 6
parameters:
  damping: {uniform: [1, 3]}
  periods: {choice: [0, 0.5, 1, 7.3, 20, 33.333, 49.9, 50], nominal: 1}
  start: {uniform: [-0.1, 0.1]}
model:
  states: [roll, p]
  inputs: [left, right]
  outputs: [roll]
  A: [[0, 1], [0, -damping]]
  B: [[0, 0], [3, 3]]
  C: [[1, 0]]
initial-state: {roll: start}
reference: {roll: 0.2*sin(t)}
controller:
  weight: pseudoinverse
  weight-scale: 2
  gain-limit: 10
  funnels: [radius: 0.3*exp(-t) + 0.2, radius: 0.6]
computer: {period: 0.004, delay: 0.004*periods}
limits: {left: 0.2, right: [-0.05, 0.3]}
monitors:
  effort: left + right
  power: abs(left*p)
  rate_error: p - reference_rate_roll
faults:
  - {actuator: left, type: lock, probability: 0.4, time: {choice: [-1, 0, 1, 2.002, 3.3333]}}
  - {actuator: right, type: oscillation, probability: 0.4, time: {uniform: [0, 6]},
     amplitude: {uniform: [0.01, 0.1]}, frequency: {uniform: [1, 250]}}
  - {actuator: right, type: stuck, probability: 0.2, time: {uniform: [0, 6]}, position: {uniform: [-0.1, 0.1]}}
