format: 1
name: Short period, pull-up with a limit on angle of attack
duration: 8
model:
  states: [alpha, q]
  inputs: [left, right]
  outputs: [q]
  A:
    - [-0.7, 1]
    - [-3, -1]
  B:
    - [0, 0]
    - [-4, -4]
  C:
    - [0, 1]
reference:
  q: 0.4*step(2, 2)
controller:
  weight: pseudoinverse
  weight-scale: 0.1
  gain-limit: 10000
  funnels:
    - radius: 0.05
sampling:
  runs: 1
  seed: 1
requirements:
  - name: Angle of attack stays below 15 degrees
    holds: abs(alpha) < 15*pi/180
    failure-probability: 0.01
    confidence: 0.95
