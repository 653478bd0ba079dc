name: Three groups on a computer, with trim, two turbulences and every sensor fault
duration: 8
parameters:
  mass: {uniform: [0.8, 1.2]}
  rough: {uniform: [0, 1.5]}
model:
  states: [speed, roll, p, height, climb, lift]
  inputs: [engine1, engine2, aileron, elevator]
  outputs: [height, speed, roll]
  input-trim: {engine1: 0.2*mass, engine2: 0.2*mass}
  A:
    - [-0.1, 0, 0, 0, -0.2, 0]
    - [0, 0, 1, 0, 0, 0]
    - [0.1, 0, -2, 0, 0, 0]
    - [0, 0, 0, 0, 1, 0]
    - [0, 0, 0, 0, -0.5, 1]
    - [0.2, -0.1, 0, 0, 0, -2]
  B:
    - [1/mass, 1/mass, 0, 0]
    - [0, 0, 0, 0]
    - [0.3, -0.3, 4, 0]
    - [0, 0, 0, 0]
    - [0, 0, 0, 0]
    - [0.1, 0.1, 0, 5]
  C: [[0, 0, 0, 1, 0, 0], [1, 0, 0, 0, 0, 0], [0, 1, 0, 0, 0, 0]]
reference: {height: 0.3*(1 - cos(0.8*t)), speed: 0, roll: 0.1*sin(t)}
turbulence:
  along: {axis: longitudinal, sigma: rough, length: 300, airspeed: 100*mass}
  up: {axis: vertical, sigma: 0.5*rough, length: 100, airspeed: 100, period: 0.07}
signals:
  draught: up + gust(2, 1.5)
  head_wind: along - 0.3*draught
disturbance: {speed: 0.05*head_wind, lift: 0.2*draught, p: 0.05*up + 0.02*tanh(aileron)}
controller:
  weight: pseudoinverse
  weight-scale: 2
  gain-limit: 30
  groups:
    - {outputs: [roll], funnels: [radius: 0.15, radius: 0.3]}
    - {outputs: [height], funnels: [radius: 0.4, radius: 0.6, phi: 1 - exp(-t)]}
    - {outputs: [speed], funnels: [radius: 0.4]}
limits: {engine1: [-0.2, 0.4], engine2: [-0.2, 0.4], aileron: 0.3, elevator: 0.4}
monitors:
  airspeed: 100 + speed - head_wind
  thrust: engine1 + engine2
  sink: min(climb, 0)
computer: {period: 0.03, delay: 0.04*mass}
servos:
  - {actuator: engine1, lag: 0.3}
  - {actuator: elevator, frequency: 30, damping: 0.6, rate-limit: 1}
sensors:
  - {state: [p, climb], lag: 0.03, noise: 0.003, bias: 0.01*(mass - 1)}
  - {state: speed, noise: 0.01*rough}
faults:
  - {actuator: [engine1, engine2], type: loss, probability: 0.2, time: {uniform: [0, 8]}, sharpness: 3}
  - {actuator: engine2, type: decay, probability: 0.3, time: {uniform: [0, 8]}, remaining: {uniform: [0.2, 0.9]}}
  - {sensor: speed, type: saturation, probability: 0.2, time: {uniform: [0, 8]}, level: {uniform: [0.01, 0.1]}}
  - {sensor: [speed, p], type: bias, probability: 0.3, time: {uniform: [0, 8]}, offset: {uniform: [-0.1, 0.1]}}
  - {sensor: climb, type: oscillation, probability: 0.3, time: {uniform: [0, 8]},
     amplitude: {uniform: [0.01, 0.05]}, frequency: {uniform: [0.5, 8]}}
  - {sensor: p, type: stuck, probability: 0.15, time: {uniform: [0, 8]}, position: {uniform: [-0.05, 0.05]}}
  - {sensor: [speed, lift], type: lock, probability: 0.15, time: {uniform: [-1, 8]}}
  - {sensor: roll, type: decay, probability: 0.3, time: {uniform: [0, 8]}, remaining: {uniform: [0.5, 0.9]}}
  - {sensor: lift, type: loss, probability: 0.15, time: {uniform: [0, 8]}}
  - {sensor: height, type: custom, gain: 1 + 0.002*t, adds: 0.01*tanh(u)}
