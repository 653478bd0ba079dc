name: A 4 Hz computer and a light mode at 30 rad/s, so that peaks fall between the ticks
duration: 10
parameters:
  mode: {uniform: [20, 40]}
  latency: {uniform: [0, 0.3]}
model:
  states: [x, bend, bend_rate]
  inputs: [drive, spare]
  outputs: [x]
  A: [[-1, 3, 0], [0, 0, 1], [0, -mode^2, -0.04*mode]]
  B: [[1, 0.5], [0, 0], [60, 10]]
  C: [[1, 0, 0]]
reference: {x: "0.5*step(2, 2) + 0.02*sin(25*t)"}
disturbance: {bend_rate: "20*gust(5.1, 0.05)"}
controller: {weight: pseudoinverse, gain-limit: 5, funnels: [radius: 0.55]}
computer: {period: 0.25, delay: latency}
servos:
  - {actuator: drive, frequency: 40, damping: 0.3}
limits: {drive: 0.3}
monitors:
  load: bend*mode^2
  tick: "gust(7.01, 0.02)"
faults:
  - {actuator: spare, type: bias, probability: 0.5, time: {uniform: [0, 10]}, offset: {uniform: [-0.6, 0.6]}}
  - {actuator: drive, type: lock, probability: 0.3, time: {uniform: [0, 10]}}
