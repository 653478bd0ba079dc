format: 1
name: A pendulum with friction, disturbed by its states and commands
duration: 10
parameters:
  gravity: {uniform: [1, 6], nominal: 3}
  friction: {uniform: [0, 1], nominal: 0.5}
  leak: {uniform: [-0.5, 0.5], nominal: 0}
model:
  name: A double integrator with a warming motor
  states: [angle, rate, heat]
  inputs: [motor1, motor2]
  outputs: [angle]
  A: [[0, 1, 0], [0, 0, 0.2], [0, 0, -0.5]]
  B: [[0, 0], [1, 1], [0, 0]]
  C: [[1, 0, 0]]
reference:
  angle: 1.5*sin(t)
disturbance:
  rate: "-gravity*sin(angle) - friction*tanh(50*rate) + leak*sat(motor1, 1) + 0.2*sin(motor2)*cos(angle)/(1 + motor2^2)"
  heat: tanh(motor1^2 + motor2^2) + 0.3*erf(rate*heat)
controller:
  funnels:
    - radius: 2*exp(-t) + 0.05
    - radius: 4*exp(-t) + 0.2
limits: {motor1: 3, motor2: 3}
faults:
  - {actuator: motor1, type: loss, probability: 0.5, time: {uniform: [0, 10]}}
  - {actuator: motor2, type: decay, probability: 0.5, time: {uniform: [0, 10]}, remaining: {uniform: [0.3, 0.9]}}
sampling:
  runs: 16
