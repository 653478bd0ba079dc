format: 1
name: cart
duration: 10
parameters:
  mass: {uniform: [1, 2], nominal: 1.5}
model:
  states: [x, v]
  inputs: [u]
  outputs:
    x: x
  dynamics:
    x: v
    v: (u - 1*v)/mass
reference:
  x: 0.5*gust(2, 6)
controller:
  law: formulas
  definitions:
    gain: 3
  commands:
    u: gain*(reference_x - x) - 6*v
  funnels:
    - radius: 0.2
sampling:
  runs: 30
  seed: 1
requirements:
  - name: "margin_0 > 0"
    holds: margin_0 > 0
    failure-probability: 0.2
    confidence: 0.95
