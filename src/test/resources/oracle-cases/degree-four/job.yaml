format: 1
name: Two masses, driven at one and measured at the other
duration: 8
model:
  name: Two unit masses on a spring
  states: [far, far_speed, near, near_speed]
  inputs: [drive1, drive2]
  outputs: [position]
  A:
    - [0, 1, 0, 0]
    - [-2, -0.2, 2, 0]
    - [0, 0, 0, 1]
    - [2, 0, -2, -0.2]
  B: [[0, 0], [0, 0], [0, 0], [1, 0.5]]
  C: [[1, 0, 0, 0]]
reference:
  position: 0.5*sin(t) + 0.1*step(4, 2)
controller:
  funnels:
    - radius: 2*exp(-t) + 0.3
    - radius: 3*exp(-t) + 0.6
    - radius: 5*exp(-t) + 1.5
    - radius: 10*exp(-t) + 4
limits: {drive1: 4, drive2: 4}
faults:
  - {actuator: drive1, type: loss, probability: 0.4, time: {uniform: [0, 8]}}
  - {actuator: drive2, type: decay, probability: 0.5, time: {uniform: [0, 8]}, remaining: {uniform: [0.3, 0.9]}}
  - {actuator: drive2, type: stuck, probability: 0.4, time: {uniform: [0, 7]}, position: {uniform: [-3, 3]}}
sampling:
  runs: 16
