format: 1
name: A plant with a zero in the right half-plane
duration: 10
parameters:
  zero: {uniform: [0.05, 0.7], nominal: 0.3}
model:
  name: A mass with an unstable inner state
  states: [position, speed, inner]
  inputs: [drive1, drive2]
  outputs: [position]
  A: [[0, 1, 0], [-1, -1, 1], [0.2, 0, zero]]
  B: [[0, 0], [1, 1], [0, 0]]
  C: [[1, 0, 0]]
reference:
  position: sin(t)
controller:
  funnels:
    - radius: 2*exp(-t) + 0.1
    - radius: 3*exp(-t) + 0.3
limits: {drive1: 6, drive2: 6}
faults:
  - {actuator: drive2, type: decay, probability: 0.5, time: {uniform: [0, 10]}, remaining: {uniform: [0.2, 0.9]}}
sampling:
  runs: 16
