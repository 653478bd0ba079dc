format: 1
name: A chain of six masses, three of them tracked
duration: 8
model:
  name: Six masses on springs and dampers
  states: [x1, v1, x2, v2, x3, v3, x4, v4, x5, v5, x6, v6]
  inputs: [drive1, drive2, drive3, drive4, drive5]
  outputs: [first, third, last]
  A:
    - [0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - [-40, -0.8, 40, 0.6, 0, 0, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0]
    - [80, 1.2, -130, -2.8, 50, 1.2, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0]
    - [0, 0, 31.25, 0.75, -106.25, -1.75, 75, 0.75, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0]
    - [0, 0, 0, 0, 50, 0.5, -75, -1.166666667, 25, 0.5, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0]
    - [0, 0, 0, 0, 0, 0, 300, 6, -9300, -14, 9000, 6]
    - [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]
    - [0, 0, 0, 0, 0, 0, 0, 0, 900, 0.6, -900, -0.8]
  B:
    - [0, 0, 0, 0, 0]
    - [1, 0.8, 0, 0, 0]
    - [0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0]
    - [0, 0.25, 1.25, 0, 0.5]
    - [0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0]
    - [0, 0, 0, 1, 0.7]
  C:
    - [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0]
initial-state: {x2: 0.02, v5: 0.3}
reference:
  first: 0.5*sin(t)
  third: 0.5*sin(t) + 0.05*sin(2*t)
  last: 0.45*sin(t)
controller:
  weight: pseudoinverse
  funnels:
    - radius: exp(-t) + 0.04
    - radius: 2*exp(-t) + 0.15
limits: {drive1: 4, drive2: 4, drive3: 5, drive4: 4, drive5: 4}
faults:
  - {actuator: [drive1, drive3, drive4], type: loss, probability: 0.25, time: {uniform: [0, 8]}}
  - {actuator: drive2, type: lock, probability: 0.3, time: {uniform: [0, 8]}}
  - {actuator: drive5, type: oscillation, probability: 0.4, time: {uniform: [0, 8]}, amplitude: {uniform: [0.2, 1]}, frequency: {uniform: [1, 4]}}
sampling:
  runs: 16
