format: 1
name: Boeing 737 in S-turns and turbulence, with servos, sensors and a 50 Hz computer
duration: 30
parameters:
  roll_damping:
    uniform: [0.7, 1.3]
    nominal: 1
  rudder_power:
    uniform: [0.8, 1.2]
    nominal: 1
  latency:
    uniform: [0.01, 0.05]
    nominal: 0.02
  gyro_bias:
    uniform: [-0.001, 0.001]
    nominal: 0
model: ../../../../../conf/b737-lateral-uncertain.yaml
reference: {roll: 0.12*sin(0.25*t)*tanh(t/2), yaw: 0.0705*(1 - cos(0.25*t))}
turbulence:
  side_wind: {axis: lateral, sigma: 2, length: 1750, airspeed: 219}
disturbance: {v: 0.13858*side_wind, p: 0.02073*side_wind, r: -0.00289*side_wind}
controller:
  weight: pseudoinverse
  weight-scale: 2
  gain-limit: 20
  funnels:
  - {radius: 0.1*exp(-t/2) + 0.05}
  - {radius: 0.2*exp(-t/2) + 0.1}
computer: {period: 0.02, delay: latency}
sensors:
- {state: p, noise: 0.001, bias: gyro_bias, lag: 0.02}
- {state: r, noise: 0.001, lag: 0.02}
- state: [roll, yaw]
  noise: 0.0003
servos:
- actuator: [rudder1, rudder2]
  lag: 0.1
  rate-limit: 0.9
- actuator: [aileron1, aileron2]
  lag: 0.05
  rate-limit: 0.7
limits: {rudder1: 0.45, rudder2: 0.45, aileron1: 0.35, aileron2: 0.35}
monitors: {sideslip: (v - side_wind)/219, roll_error: roll - reference_roll}
units: {sideslip: rad, roll_error: rad, latency: s, gyro_bias: rad/s}
faults:
- actuator: [rudder1, rudder2, aileron1, aileron2]
  type: loss
  time:
    uniform: [0, 30]
  rate: 1.0e-05
- actuator: [rudder1, rudder2, aileron1, aileron2]
  type: decay
  time:
    uniform: [0, 30]
  remaining:
    uniform: [0.3, 0.9]
  rate: 2.0e-05
- actuator: [rudder1, rudder2, aileron1, aileron2]
  type: saturation
  time:
    uniform: [0, 30]
  level:
    uniform: [0.05, 0.3]
  rate: 1.0e-05
- actuator: [rudder1, rudder2, aileron1, aileron2]
  type: bias
  time:
    uniform: [0, 30]
  offset:
    uniform: [-0.05, 0.05]
  rate: 1.0e-05
- actuator: [rudder1, aileron1]
  type: stuck
  time:
    uniform: [0, 30]
  position:
    uniform: [-0.15, 0.15]
  rate: 1.0e-07
- actuator: [rudder2, aileron2]
  type: lock
  time:
    uniform: [0, 30]
  rate: 1.0e-06
- actuator: [rudder1, aileron2]
  type: slowdown
  time:
    uniform: [0, 30]
  remaining:
    uniform: [0.1, 0.5]
  rate: 1.0e-05
- sensor: r
  type: bias
  time:
    uniform: [0, 30]
  offset:
    uniform: [-0.02, 0.02]
  rate: 1.0e-05
- sensor: p
  type: lock
  time:
    uniform: [0, 30]
  rate: 1.0e-06
- actuator: [rudder2, aileron2]
  type: loss
  name: latent
  rate: 1.0e-06
  exposure: 500
  time: -1
sampling: {method: stratified, runs: 10000}
requirements:
- {name: HAZ sideslip 10 deg, holds: 'max(max_sideslip, -min_sideslip) <= 10*pi/180', severity: hazardous}
- {name: CAT roll error 30 deg, holds: 'max(max_roll_error, -min_roll_error) <= 30*pi/180', severity: catastrophic}
- {name: MIN funnel, holds: margin_0 > 0, severity: minor}
common-causes:
- name: hyd_a
  rate: 1.0e-05
  time:
    uniform: [0, 30]
  faults:
  - actuator: [rudder1, aileron1]
    type: loss
- name: hyd_b
  rate: 1.0e-05
  time:
    uniform: [0, 30]
  faults:
  - actuator: [rudder2, aileron2]
    type: loss
exposure: 2
