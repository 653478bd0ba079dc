# A linear model: dx/dt = A x + B input, y = C x.
# The rudder and the aileron each have two actuators of equal effect, so one can stand in for the other.
name: Boeing 737, lateral motion
source: Tao, Chen, Tang and Joshi (2004), section 5.4, as printed in Berger's paper

# Lateral velocity, roll rate, yaw rate, roll angle, yaw angle. Jobs and results use these names.
states: [v, p, r, roll, yaw]
inputs: [rudder1, rudder2, aileron1, aileron2]
outputs: [roll, yaw]
# They label the report.
units: {v: ft/s, p: rad/s, r: rad/s, roll: rad, yaw: rad}

# A row and a column for each state.
A:
  - [-0.13858, 14.326, -219.04, 32.167, 0]
  - [-0.02073, -2.1692, 0.91315, 0.000256, 0]
  - [0.00289, -0.16444, -0.15768, -0.00489, 0]
  - [0, 1, 0.00618, 0, 0]
  - [0, 0, 1, 0, 0]

# A row for each state, a column for each input.
B:
  - [0.15935, 0.15935, 0.00211, 0.00211]
  - [0.01264, 0.01264, 0.21326, 0.21326]
  - [-0.12879, -0.12879, 0.00171, 0.00171]
  - [0, 0, 0, 0]
  - [0, 0, 0, 0]

# A row for each output, a column for each state.
C:
  - [0, 0, 0, 1, 0]
  - [0, 0, 0, 0, 1]
