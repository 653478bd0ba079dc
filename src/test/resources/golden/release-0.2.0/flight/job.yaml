format: 1
name: Boeing 737 in S-turns and turbulence, with servos, sensors and a 50 Hz computer
duration: 30
parameters:
  roll_damping: {uniform: [0.7, 1.3], nominal: 1}
  rudder_power: {uniform: [0.8, 1.2], nominal: 1}
  latency: {uniform: [0.01, 0.05], nominal: 0.02}
  gyro_bias: {uniform: [-0.001, 0.001], nominal: 0}
model:
  name: Boeing 737, lateral motion, two uncertain derivatives
  source: "Tao, Chen, Tang and Joshi (2004), section 5.4, as printed in Berger's paper; the two factors are added"
  states: [v, p, r, roll, yaw]
  inputs: [rudder1, rudder2, aileron1, aileron2]
  outputs: [roll, yaw]
  A:
    - [-0.13858, 14.326, -219.04, 32.167, 0]
    - [-0.02073, -2.1692*roll_damping, 0.91315, 0.000256, 0]
    - [0.00289, -0.16444, -0.15768, -0.00489, 0]
    - [0, 1, 0.00618, 0, 0]
    - [0, 0, 1, 0, 0]
  B:
    - [0.15935, 0.15935, 0.00211, 0.00211]
    - [0.01264, 0.01264, 0.21326, 0.21326]
    - [-0.12879*rudder_power, -0.12879*rudder_power, 0.00171, 0.00171]
    - [0, 0, 0, 0]
    - [0, 0, 0, 0]
  C:
    - [0, 0, 0, 1, 0]
    - [0, 0, 0, 0, 1]
reference:
  roll: 0.12*sin(0.25*t)*tanh(t/2)
  yaw: 0.0705*(1 - cos(0.25*t))
disturbance:
  v: 0.13858*side_wind
  p: 0.02073*side_wind
  r: -0.00289*side_wind
controller:
  weight: pseudoinverse
  weight-scale: 2
  gain-limit: 20
  funnels:
    - radius: 0.1*exp(-t/2) + 0.05
    - radius: 0.2*exp(-t/2) + 0.1
limits:
  rudder1: 0.45
  rudder2: 0.45
  aileron1: 0.35
  aileron2: 0.35
servos:
  - {actuator: rudder1, lag: 0.1, rate-limit: 0.9}
  - {actuator: rudder2, lag: 0.1, rate-limit: 0.9}
  - {actuator: aileron1, lag: 0.05, rate-limit: 0.7}
  - {actuator: aileron2, lag: 0.05, rate-limit: 0.7}
computer: {period: 0.02, delay: latency}
sensors:
  - {state: p, lag: 0.02, bias: gyro_bias, noise: 0.001}
  - {state: r, lag: 0.02, noise: 0.001}
  - {state: roll, noise: 0.0003}
  - {state: yaw, noise: 0.0003}
turbulence:
  side_wind: {axis: lateral, sigma: 2, length: 1750, airspeed: 219, period: 0.1}
monitors:
  sideslip: (v - side_wind)/219
  roll_error: roll - reference_roll
faults:
  - actuator: rudder1
    type: loss
    probability: 0.05
    time: {uniform: [0, 30]}
    sharpness: 20
  - actuator: rudder2
    type: loss
    probability: 0.05
    time: {uniform: [0, 30]}
    sharpness: 20
  - actuator: aileron1
    type: loss
    probability: 0.05
    time: {uniform: [0, 30]}
    sharpness: 20
  - actuator: aileron2
    type: loss
    probability: 0.05
    time: {uniform: [0, 30]}
    sharpness: 20
  - actuator: rudder1
    type: decay
    probability: 0.15
    time: {uniform: [0, 30]}
    remaining: {uniform: [0.3, 0.9]}
    sharpness: 1
  - actuator: rudder2
    type: decay
    probability: 0.15
    time: {uniform: [0, 30]}
    remaining: {uniform: [0.3, 0.9]}
    sharpness: 1
  - actuator: aileron1
    type: decay
    probability: 0.15
    time: {uniform: [0, 30]}
    remaining: {uniform: [0.3, 0.9]}
    sharpness: 1
  - actuator: aileron2
    type: decay
    probability: 0.15
    time: {uniform: [0, 30]}
    remaining: {uniform: [0.3, 0.9]}
    sharpness: 1
  - actuator: rudder1
    type: saturation
    probability: 0.1
    time: {uniform: [0, 30]}
    level: {uniform: [0.05, 0.3]}
    sharpness: 100
  - actuator: rudder2
    type: saturation
    probability: 0.1
    time: {uniform: [0, 30]}
    level: {uniform: [0.05, 0.3]}
    sharpness: 100
  - actuator: aileron1
    type: saturation
    probability: 0.1
    time: {uniform: [0, 30]}
    level: {uniform: [0.05, 0.3]}
    sharpness: 100
  - actuator: aileron2
    type: saturation
    probability: 0.1
    time: {uniform: [0, 30]}
    level: {uniform: [0.05, 0.3]}
    sharpness: 100
  - actuator: rudder1
    type: bias
    probability: 0.1
    time: {uniform: [0, 30]}
    offset: {uniform: [-0.05, 0.05]}
    sharpness: 20
  - actuator: rudder2
    type: bias
    probability: 0.1
    time: {uniform: [0, 30]}
    offset: {uniform: [-0.05, 0.05]}
    sharpness: 20
  - actuator: aileron1
    type: bias
    probability: 0.1
    time: {uniform: [0, 30]}
    offset: {uniform: [-0.05, 0.05]}
    sharpness: 20
  - actuator: aileron2
    type: bias
    probability: 0.1
    time: {uniform: [0, 30]}
    offset: {uniform: [-0.05, 0.05]}
    sharpness: 20
  - actuator: rudder1
    type: stuck
    probability: 0.05
    time: {uniform: [0, 30]}
    position: {uniform: [-0.15, 0.15]}
    sharpness: 20
  - actuator: aileron1
    type: stuck
    probability: 0.05
    time: {uniform: [0, 30]}
    position: {uniform: [-0.15, 0.15]}
    sharpness: 20
  - actuator: rudder2
    type: lock
    probability: 0.05
    time: {uniform: [0, 30]}
  - actuator: aileron2
    type: lock
    probability: 0.05
    time: {uniform: [0, 30]}
  - actuator: rudder1
    type: slowdown
    probability: 0.1
    time: {uniform: [0, 30]}
    remaining: {uniform: [0.1, 0.5]}
    sharpness: 1
  - actuator: aileron2
    type: slowdown
    probability: 0.1
    time: {uniform: [0, 30]}
    remaining: {uniform: [0.1, 0.5]}
    sharpness: 1
  - sensor: r
    type: bias
    probability: 0.05
    time: {uniform: [0, 30]}
    offset: {uniform: [-0.02, 0.02]}
    sharpness: 20
  - sensor: p
    type: lock
    probability: 0.05
    time: {uniform: [0, 30]}
sampling:
  runs: 40
  seed: 1
requirements:
  - name: The tracking error stays in its funnel
    holds: margin_0 > 0
    failure-probability: 0.1
    confidence: 0.95
  - name: Sideslip stays within 3 degrees
    holds: max(max_sideslip, -min_sideslip) <= 3*pi/180
    failure-probability: 0.1
    confidence: 0.95
  - name: The roll error is at most 2 degrees in the root mean square
    holds: rms_roll_error <= 2*pi/180
    failure-probability: 0.08
    confidence: 0.95
  - name: The rudder servos keep a tenth of their speed in reserve
    holds: max(rate_peak_rudder1, rate_peak_rudder2) <= 0.81
    failure-probability: 0.2
    confidence: 0.95
units:
  aileron1: rad
  aileron2: rad
  gyro_bias: rad/s
  latency: s
  p: rad/s
  r: rad/s
  roll: rad
  roll_error: rad
  rudder1: rad
  rudder2: rad
  sideslip: rad
  v: ft/s
  yaw: rad
