# yaml-language-server: $schema=../conf/job.schema.json
# The flight of b737-flight under a linear regulator with integral action. docs/laws.md explains the keys.
# With one seed, both jobs meet the same faults and the same weather.
# The design is untuned, and the fault probabilities and limits are illustrative. It ranks no method of control.
#
#   ./faultfunnel check jobs/b737-lqi.yaml
#   ./faultfunnel run jobs/b737-lqi.yaml
format: 1
name: The flight of b737-flight under a linear regulator
duration: 30

parameters:
  roll_damping: {uniform: [0.7, 1.3], nominal: 1}
  rudder_power: {uniform: [0.8, 1.2], nominal: 1}
  latency: {uniform: [0.01, 0.05], nominal: 0.02}
  gyro_bias: {uniform: [-0.001, 0.001], nominal: 0}

model: ../conf/b737-lateral-uncertain.yaml

reference:
  roll: 0.12*sin(0.25*t)*tanh(t/2)
  yaw: 0.0705*(1 - cos(0.25*t))

turbulence:
  side_wind: {axis: lateral, sigma: 2, length: 1750, airspeed: 219}
disturbance:
  v: 0.13858*side_wind
  p: 0.02073*side_wind
  r: -0.00289*side_wind

# u = C z + D m and dz/dt = A z + B m, with the measures m. The funnel only judges it.
# For a design from MATLAB, write 'file: regulator.mat' in place of the four matrices.
controller:
  law: linear
  funnels:
    - radius: 0.1*exp(-t/2) + 0.05
  measures: [v, p - reference_rate_roll, r - reference_rate_yaw, roll - reference_roll, yaw - reference_yaw]
  A: [[-0.01, 0], [0, -0.01]]
  B: [[0, 0, 0, 1, 0], [0, 0, 0, 0, 1]]
  C:
    - [0.3754, 3.434]
    - [0.3754, 3.434]
    - [-1.536, 0.8393]
    - [-1.536, 0.8393]
  D:
    - [0.01042, 0.5498, 9.67, 2.234, 14]
    - [0.01042, 0.5498, 9.67, 2.234, 14]
    - [0.02991, -1.801, -1.179, -4.748, 4.093]
    - [0.02991, -1.801, -1.179, -4.748, 4.093]

computer: {period: 0.02, delay: latency}
sensors:
  - {state: p, noise: 0.001, bias: gyro_bias, lag: 0.02}
  - {state: r, noise: 0.001, lag: 0.02}
  - {state: [roll, yaw], noise: 0.0003}
servos:
  - {actuator: [rudder1, rudder2], lag: 0.1, rate-limit: 0.9}
  - {actuator: [aileron1, aileron2], lag: 0.05, rate-limit: 0.7}

limits: {rudder1: 0.45, rudder2: 0.45, aileron1: 0.35, aileron2: 0.35}

monitors:
  sideslip: (v - side_wind)/219
  roll_error: roll - reference_roll
units: {sideslip: rad, roll_error: rad, latency: s, gyro_bias: rad/s}

faults:
  - {actuator: [rudder1, rudder2, aileron1, aileron2], type: loss, probability: 0.05, time: {uniform: [0, 30]}}
  - {actuator: [rudder1, rudder2, aileron1, aileron2], type: decay, probability: 0.15, time: {uniform: [0, 30]}, remaining: {uniform: [0.3, 0.9]}}
  - {actuator: [rudder1, rudder2, aileron1, aileron2], type: saturation, probability: 0.1, time: {uniform: [0, 30]}, level: {uniform: [0.05, 0.3]}}
  - {actuator: [rudder1, rudder2, aileron1, aileron2], type: bias, probability: 0.1, time: {uniform: [0, 30]}, offset: {uniform: [-0.05, 0.05]}}
  - {actuator: [rudder1, aileron1], type: stuck, probability: 0.05, time: {uniform: [0, 30]}, position: {uniform: [-0.15, 0.15]}}
  - {actuator: [rudder2, aileron2], type: lock, probability: 0.05, time: {uniform: [0, 30]}}
  - {actuator: [rudder1, aileron2], type: slowdown, probability: 0.1, time: {uniform: [0, 30]}, remaining: {uniform: [0.1, 0.5]}}
  - {sensor: r, type: bias, probability: 0.05, time: {uniform: [0, 30]}, offset: {uniform: [-0.02, 0.02]}}
  - {sensor: p, type: lock, probability: 0.05, time: {uniform: [0, 30]}}

sampling: {runs: 100000}

# Faults are made frequent here, so the limits are wide.
requirements:
  - name: The tracking error stays in its funnel
    holds: margin_0 > 0
    failure-probability: 0.1
  - name: Sideslip stays within 3 degrees
    holds: max(max_sideslip, -min_sideslip) <= 3*pi/180
    failure-probability: 0.1
  - name: The roll error is at most 2 degrees in the root mean square
    holds: rms_roll_error <= 2*pi/180
    failure-probability: 0.08
