format: 1
name: An unstable first-order plant with a stable inner state
duration: 10
parameters:
  growth: {uniform: [0.2, 1.5], nominal: 1}
model:
  name: Unstable first-order plant
  states: [level, inner]
  inputs: [valve1, valve2]
  outputs: [level]
  A: [[growth, 0.5], [1, -2]]
  B: [[1, -2], [0, 0]]
  C: [[1, 0]]
reference:
  level: sin(2*t)
controller:
  funnels:
    - radius: exp(-2*t) + 0.05
limits: {valve1: 2.5, valve2: 1.5}
faults:
  - {actuator: [valve1, valve2], type: loss, probability: 0.3, time: {uniform: [0, 10]}}
  - {actuator: valve1, type: bias, probability: 0.5, time: {uniform: [0, 10]}, offset: {uniform: [-2, 2]}}
sampling:
  runs: 16
