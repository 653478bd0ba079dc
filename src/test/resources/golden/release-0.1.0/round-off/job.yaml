format: 1
name: Pitch angle, with round-off where B should be zero
duration: 5
model:
  states: [theta, q]
  inputs: [left, right]
  outputs: [theta]
  A:
    - [0, 1]
    - [-2, -3]
  B:
    - [2.0e-17, 0]
    - [1, 2]
  C:
    - [1, 0]
reference:
  theta: 0.1*(1 - cos(t))
controller:
  weight: gamma-transpose
  weight-scale: 1
  gain-limit: 10000
  funnels:
    - radius: 0.05
sampling:
  runs: 1
  seed: 1
requirements:
  - name: "margin_0 > 0"
    holds: margin_0 > 0
    failure-probability: 0.01
    confidence: 0.95
