format: 1
name: Boeing 737 under random actuator faults
duration: 10
model:
  name: Boeing 737, lateral motion
  source: Tao, Chen, Tang and Joshi (2004), section 5.4, as printed in Berger's paper
  states: [v, p, r, roll, yaw]
  inputs: [rudder1, rudder2, aileron1, aileron2]
  outputs: [roll, yaw]
  A:
    - [-0.13858, 14.326, -219.04, 32.167, 0]
    - [-0.02073, -2.1692, 0.91315, 0.000256, 0]
    - [0.00289, -0.16444, -0.15768, -0.00489, 0]
    - [0, 1, 0.00618, 0, 0]
    - [0, 0, 1, 0, 0]
  B:
    - [0.15935, 0.15935, 0.00211, 0.00211]
    - [0.01264, 0.01264, 0.21326, 0.21326]
    - [-0.12879, -0.12879, 0.00171, 0.00171]
    - [0, 0, 0, 0]
    - [0, 0, 0, 0]
  C:
    - [0, 0, 0, 1, 0]
    - [0, 0, 0, 0, 1]
reference:
  roll: 2*sin(t)
  yaw: cos(t)
controller:
  weight: gamma-transpose
  weight-scale: 1
  gain-limit: 10000
  funnels:
    - radius: 5*exp(-t) + 0.1
    - radius: 2.5*exp(-t/2) + 0.1
limits:
  rudder1: 20
  rudder2: 20
  aileron1: 20
  aileron2: 20
faults:
  - actuator: rudder1
    type: loss
    probability: 0.2
    time: {uniform: [0, 10]}
    sharpness: 20
  - actuator: rudder2
    type: loss
    probability: 0.2
    time: {uniform: [0, 10]}
    sharpness: 20
  - actuator: aileron1
    type: loss
    probability: 0.2
    time: {uniform: [0, 10]}
    sharpness: 20
  - actuator: aileron2
    type: loss
    probability: 0.2
    time: {uniform: [0, 10]}
    sharpness: 20
  - actuator: rudder1
    type: decay
    probability: 0.3
    time: {uniform: [0, 10]}
    remaining: {uniform: [0.2, 0.9]}
    sharpness: 1
  - actuator: rudder2
    type: decay
    probability: 0.3
    time: {uniform: [0, 10]}
    remaining: {uniform: [0.2, 0.9]}
    sharpness: 1
  - actuator: aileron1
    type: decay
    probability: 0.3
    time: {uniform: [0, 10]}
    remaining: {uniform: [0.2, 0.9]}
    sharpness: 1
  - actuator: aileron2
    type: decay
    probability: 0.3
    time: {uniform: [0, 10]}
    remaining: {uniform: [0.2, 0.9]}
    sharpness: 1
  - actuator: rudder1
    type: saturation
    probability: 0.15
    time: {uniform: [0, 10]}
    level: {uniform: [0.5, 5]}
    sharpness: 100
  - actuator: rudder2
    type: saturation
    probability: 0.15
    time: {uniform: [0, 10]}
    level: {uniform: [0.5, 5]}
    sharpness: 100
  - actuator: aileron1
    type: saturation
    probability: 0.15
    time: {uniform: [0, 10]}
    level: {uniform: [0.5, 5]}
    sharpness: 100
  - actuator: aileron2
    type: saturation
    probability: 0.15
    time: {uniform: [0, 10]}
    level: {uniform: [0.5, 5]}
    sharpness: 100
  - actuator: rudder1
    type: bias
    probability: 0.2
    time: {uniform: [0, 10]}
    offset: {uniform: [-1, 1]}
    sharpness: 20
  - actuator: rudder2
    type: bias
    probability: 0.2
    time: {uniform: [0, 10]}
    offset: {uniform: [-1, 1]}
    sharpness: 20
  - actuator: aileron1
    type: bias
    probability: 0.2
    time: {uniform: [0, 10]}
    offset: {uniform: [-1, 1]}
    sharpness: 20
  - actuator: aileron2
    type: bias
    probability: 0.2
    time: {uniform: [0, 10]}
    offset: {uniform: [-1, 1]}
    sharpness: 20
sampling:
  runs: 40
  seed: 1
requirements:
  - name: The tracking error stays in its funnel
    holds: margin_0 > 0
    failure-probability: 0.05
    confidence: 0.95
  - name: The rudders keep a quarter of their travel in reserve
    holds: max(input_peak_rudder1, input_peak_rudder2) <= 15
    failure-probability: 0.04
    confidence: 0.95
  - name: The ailerons keep a quarter of their travel in reserve
    holds: max(input_peak_aileron1, input_peak_aileron2) <= 15
    failure-probability: 0.025
    confidence: 0.95
