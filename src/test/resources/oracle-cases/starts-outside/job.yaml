format: 1
name: A low gain limit, and runs that start outside a funnel
duration: 8
parameters:
  offset: {uniform: [-1.3, 1.3], nominal: 0}
  push: {uniform: [-2, 2], nominal: 0}
  load: {uniform: [0, 6], nominal: 0}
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
  position: 0.5*(1 - cos(t))
disturbance:
  speed: load*step(4, 3)
controller:
  gain-limit: 8
  funnels:
    - radius: 0.8*exp(-t) + 0.2
    - radius: 3*exp(-t) + 0.3
faults:
  - {actuator: drive2, type: loss, probability: 0.4, time: {uniform: [0, 8]}}
sampling:
  runs: 24
