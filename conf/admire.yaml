# A linear model of a fighter with canards: dx/dt = A x + B input, y = C x.
# Seven surfaces control three body rates.
name: ADMIRE, Mach 0.3 at 2000 m
source: Forssell and Nilsson, FOI-R--1624--SE; linearisation from the companion data of Durham, Bordignon and Beck, Aircraft Control Allocation

# Angle of attack, sideslip, and the rates of roll, pitch and yaw.
states: [alpha, beta, p, q, r]

# Right and left canard, four elevons from right to left, and the rudder.
inputs: [canard_r, canard_l, outer_r, inner_r, inner_l, outer_l, rudder]
outputs: [p, q, r]
A:
  - [-0.7814, 0.0090, 0, 0.9739, 0]
  - [0, -0.1882, 0.1171, 0, -0.9821]
  - [0, -15.4676, -1.5010, 0, 0.5431]
  - [4.1820, -0.0061, 0, -0.7778, 0]
  - [0, 0.9514, -0.0932, 0, -0.3358]
B:
  - [-0.0005, -0.0005, -0.0567, -0.0910, -0.0910, -0.0567, 0.0004]
  - [-0.0063, 0.0063, 0.0035, 0.0149, -0.0149, -0.0035, 0.0442]
  - [0.8495, -0.8495, -5.2092, -4.4893, 4.4893, 5.2092, 3.0354]
  - [1.5404, 1.5404, -1.2565, -2.0108, -2.0108, -1.2565, 0.0052]
  - [-0.4356, 0.4356, -0.2309, -0.4928, 0.4928, 0.2309, -1.8380]
C:
  - [0, 0, 1, 0, 0]
  - [0, 0, 0, 1, 0]
  - [0, 0, 0, 0, 1]
