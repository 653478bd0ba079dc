format: 1
name: Funnels that are infinitely wide at the start
duration: 8
parameters:
  offset: {uniform: [-8, 8], nominal: 0}
  push: {uniform: [-8, 8], nominal: 0}
model:
  name: A mass on a spring and damper
  states: [position, speed]
  inputs: [drive1, drive2]
  outputs: [position]
  A: [[0, 1], [-1, -0.5]]
  B: [[0, 0], [1, 1]]
  C: [[1, 0]]
initial-state: {position: offset, speed: push}
reference:
  position: cos(2*t)
controller:
  funnels:
    - phi: 10*t^2/(20 + t^2)
    - phi: 2*tanh(t/6)
limits: {drive1: 6, drive2: 6}
faults:
  - {actuator: drive1, type: decay, probability: 0.5, time: {uniform: [0, 8]}, remaining: {uniform: [0, 0.6]}}
  - {actuator: drive2, type: loss, probability: 0.4, time: {uniform: [0, 8]}}
sampling:
  runs: 16
