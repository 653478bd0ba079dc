format: 1
name: The continuous controller of b737-uncertain behind servos
duration: 30
parameters:
  roll_damping: {uniform: [0.7, 1.3], nominal: 1}
  rudder_power: {uniform: [0.8, 1.2], nominal: 1}
  gust_time: {uniform: [2, 25], nominal: 10}
  gust_size: {uniform: [-0.1, 0.1], nominal: 0}
  roll_offset: {uniform: [-0.03, 0.03], nominal: 0}
model: ../../reference/models/b737-lateral-uncertain.yaml
initial-state:
  roll: roll_offset
reference:
  roll: 0.12*sin(0.25*t)
  yaw: 0.0705*(1 - cos(0.25*t))
disturbance:
  p: gust_size*gust(gust_time, 0.4) + 0.005*tanh(v)
  r: 0.002*sin(3*t)
controller:
  weight: pseudoinverse
  gain-limit: 100
  funnels:
    - radius: 0.1*exp(-t/2) + 0.03
    - radius: 0.2*exp(-t/2) + 0.05
limits: {rudder1: 0.45, rudder2: 0.45, aileron1: 0.35, aileron2: 0.35}
servos:
  - {actuator: [rudder1, rudder2], frequency: 25, damping: 0.7, rate-limit: 0.9}
  - {actuator: aileron1, lag: 0.05, rate-limit: 0.7}
sensors:
  - {state: roll, bias: 0.002, lag: 0.01}
monitors:
  sideslip: v/219
  aileron_fight: aileron1 - aileron2
faults:
  - {actuator: [rudder1, aileron1], type: slowdown, probability: 0.3, time: {uniform: [0, 30]}, remaining: {uniform: [0.1, 0.5]}}
  - actuator: [rudder1, aileron1]
    type: stuck
    probability: 0.2
    time: {uniform: [0, 30]}
    position: {uniform: [-0.15, 0.15]}
  - actuator: [rudder2, aileron2]
    type: lock
    probability: 0.2
    time: {uniform: [0, 30]}
  - actuator: [rudder2, aileron1]
    type: oscillation
    probability: 0.2
    time: {uniform: [0, 30]}
    amplitude: {uniform: [0.01, 0.1]}
    frequency: {uniform: [0.5, 3]}
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: decay
    probability: 0.2
    time: {uniform: [0, 30]}
    sharpness: 0.3
    remaining: {uniform: [0.4, 0.9]}
sampling:
  runs: 20000
  seed: 1
