format: 1
name: Pitch angle with two elevators
duration: 6
exposure: 1
model:
  states: [theta, q]
  inputs: [left, right]
  outputs: [theta]
  A:
    - [0, 1]
    - [-2, -3]
  B:
    - [0, 0]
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
    - radius: 0.2
limits:
  left: 0.5
  right: 0.5
faults:
  - actuator: left
    type: loss
    rate: 0.0001
    time: {uniform: [0, 6]}
    sharpness: 20
  - actuator: right
    type: loss
    rate: 0.0001
    time: {uniform: [0, 6]}
    sharpness: 20
  - actuator: right
    type: bias
    rate: 0.0001
    time: {uniform: [0, 6]}
    offset: {uniform: [-0.4, 0.4]}
    sharpness: 20
sampling:
  runs: 200
  seed: 7
  method: stratified
requirements:
  - name: "margin_0 > 0"
    holds: margin_0 > 0
    failure-probability: 0.001
    confidence: 0.95
