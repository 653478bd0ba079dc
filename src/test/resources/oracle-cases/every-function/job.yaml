format: 1
name: Every function of the expression language
duration: 6
parameters:
  size: {uniform: [0.5, 2], nominal: 1}
  start: {uniform: [1, 4], nominal: 2}
  mass: 1.25
model:
  name: A mass behind a lagging drive
  states: [position, speed, force]
  inputs: [drive1, drive2]
  outputs: [position]
  A:
    - [0, 1, 0]
    - [-sqrt(size), -log(1 + size), 1/mass]
    - [0, 0, -2^size]
  B: [[0, 0], [0, 0], ["max(size, 1)", "min(size, 1)*exp(-0.5)"]]
  C: [[cos(0.1*size), 0, 0]]
initial-state:
  position: 0.3*erf(size) + 0.5
  force: -abs(size - 1)
# The reference and the outer funnels are differentiated, up to twice.
reference:
  position: >-
    0.3*sin(pi*t/2)*size + 0.2*cos(t)^2 + 0.2*log(1 + t^2) - 0.3*sqrt(1 + t) + 0.2*tanh(t - start)
    + 0.1*erf(t - 3) + 0.2*erfc(t/2 - 1) + 0.3*exp(-t^2) + 0.1*step(start, 1.5) + 0.02*(1 + t)^1.5
    + 0.2*2^(-t) + 0.1*(2 + t)^(-2) + 0.1*(2 + sin(t))^cos(t)
disturbance:
  force: "sat(3*sin(4*t), size) + min(abs(speed), 0.4) - max(cos(3*t), 0.2) + 2*gust(start, 0.5)"
controller:
  funnels:
    - radius: 2/(1 + t)^2 + 0.1*erfc(t - 4) + 0.15
    - radius: 3*exp(-t) + 0.02*abs(t - 7) + min(0.8 - 0.1*tanh(t - 3), 2)
    - phi: "sat(0.1 + t/8, 0.4)"
limits: {drive1: 14, drive2: 14}
faults:
  - {actuator: drive1, type: loss, probability: 0.4, time: {uniform: [0, 6]}}
sampling:
  runs: 16
