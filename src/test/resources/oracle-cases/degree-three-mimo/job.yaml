format: 1
name: Two coupled axes behind three lagging drives
duration: 8
parameters:
  lag: {uniform: [3, 6], nominal: 4}
model:
  name: Two coupled axes
  states: [x, x_speed, x_force, y, y_speed, y_force]
  inputs: [left, right, centre]
  outputs: [x, y]
  A:
    - [0, 1, 0, 0, 0, 0]
    - [0.3, -0.4, 1, 0.2, 0.5, 0.1]
    - [0, 0, -lag, 0, 0, 0]
    - [0, 0, 0, 0, 1, 0]
    - [-0.3, -0.5, -0.2, -1, -0.1, 1]
    - [0, 0, 0, 0, 0, -5]
  B: [[0, 0, 0], [0, 0, 0], [4, 4, 1], [0, 0, 0], [0, 0, 0], [3, -3, 4]]
  C: [[1, 0, 0, 0, 0, 0], [0, 0, 0, 1, 0, 0]]
initial-state: {y: 0.2}
reference:
  x: sin(t)
  y: 0.3*cos(1.2*t)
controller:
  weight: pseudoinverse
  weight-scale: 2
  funnels:
    - radius: 2*exp(-t) + 0.1
    - radius: 4*exp(-t) + 0.4
    - radius: 10*exp(-t) + 2
limits: {left: 5, right: 5, centre: 5}
faults:
  - {actuator: [left, right], type: loss, probability: 0.3, time: {uniform: [0, 8]}}
  - {actuator: centre, type: lock, probability: 0.4, time: {uniform: [0, 8]}}
  - {actuator: right, type: saturation, probability: 0.4, time: {uniform: [0, 8]}, level: {uniform: [0.1, 1]}}
sampling:
  runs: 16
