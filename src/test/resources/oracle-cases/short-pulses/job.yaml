format: 1
name: A mass at rest, struck by pulses of 10 ms
duration: 60
parameters:
  gust_time: {uniform: [1, 59], nominal: 10}
  gust_size: {uniform: [-30, 30], nominal: 0}
  kick_time: {uniform: [1, 59], nominal: 20}
  kick_size: {uniform: [-8, 8], nominal: 0}
  nudge_time: {uniform: [1, 59], nominal: 30}
model:
  name: A mass on a spring and damper
  states: [position, speed]
  inputs: [drive1, drive2]
  outputs: [position]
  A: [[0, 1], [-1, -0.5]]
  B: [[0, 0], [1, 1]]
  C: [[1, 0]]
reference:
  position: 1e-5*gust(nudge_time, 0.01)
disturbance:
  speed: gust_size*gust(gust_time, 0.01)
controller:
  funnels:
    - radius: 0.01
    - radius: 0.08
limits: {drive1: 0.4, drive2: 0.4}
faults:
  - actuator: drive1
    type: custom
    adds: kick_size*(step(kick_time, 2000) - step(kick_time + 0.01, 2000))
  - {actuator: drive2, type: bias, name: rise, probability: 0.5, time: 40, offset: 3, sharpness: 2000}
  - {actuator: drive2, type: bias, name: fall, probability: 0.5, time: 40.01, offset: -3, sharpness: 2000}
sampling:
  runs: 20
