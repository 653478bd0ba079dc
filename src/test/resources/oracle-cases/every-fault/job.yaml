format: 1
name: Every type of fault, stacked on three drives
duration: 8
model:
  name: A mass on a spring and damper
  states: [position, speed]
  inputs: [drive1, drive2, drive3]
  outputs: [position]
  A: [[0, 1], [-1, -0.5]]
  B: [[0, 0, 0], [1, 0.8, -0.6]]
  C: [[1, 0]]
initial-state: {position: 0.3, speed: 0.5}
reference:
  position: sin(1.6*t)
controller:
  weight: [[1], [0.5], [-1]]
  funnels:
    - radius: exp(-t) + 0.1
    - radius: 2*exp(-t) + 0.3
limits: {drive1: [-2, 3], drive2: [-3, 1], drive3: 4}
# Listed against their order of acting, which the order here must not change.
faults:
  - {actuator: drive3, type: custom, name: wear, gain: "1 - 0.3*step(3, 1)", adds: 0.2*tanh(u)*sin(2*t)}
  - {actuator: drive3, type: custom, name: drift, adds: "0.1*sat(u, 0.5) + 0.01*t"}
  - {actuator: [drive1, drive3], type: loss, probability: 0.25, time: {uniform: [0, 8]}, sharpness: {uniform: [2, 200]}}
  - {actuator: drive1, type: decay, name: early_decay, time: 0, remaining: {uniform: [0.7, 1]}}
  - {actuator: drive1, type: decay, name: late_decay, probability: 0.5, time: {uniform: [4, 8]}, remaining: 0.6, sharpness: 5}
  - {actuator: [drive1, drive2], type: lock, probability: 0.35, time: {choice: [0, 0, 1.5, 3, 3, 5.25, 7, 8]}}
  - {actuator: drive2, type: stuck, probability: 0.4, time: {choice: [0, 1.5, 3, 6, 9]}, position: {uniform: [-1, 2]}}
  - {actuator: [drive1, drive2], type: oscillation, probability: 0.5, time: {uniform: [0, 8]}, amplitude: {uniform: [0.2, 2]}, frequency: {uniform: [0.5, 8]}}
  - {actuator: [drive1, drive2], type: bias, probability: 0.5, time: {uniform: [0, 8]}, offset: {uniform: [-1.5, 1.5]}}
  - {actuator: [drive1, drive2], type: saturation, probability: 0.5, time: {choice: [0, 2, 3, 5]}, level: {uniform: [0.2, 1.5]}}
sampling:
  runs: 30
