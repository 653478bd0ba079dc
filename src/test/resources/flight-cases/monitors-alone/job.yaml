name: The ideal loop with monitors, which keeps the tighter contract
duration: 6
parameters:
  damping: {uniform: [1, 3]}
model:
  states: [roll, p]
  inputs: [left, right]
  outputs: [roll]
  A: [[0, 1], [0, -damping]]
  B: [[0, 0], [3, 3]]
  C: [[1, 0]]
reference: {roll: 0.3*sin(2*t)}
controller:
  funnels: [radius: exp(-2*t) + 0.05, radius: 2*exp(-t) + 0.2]
limits: {left: 0.5, right: 0.5}
monitors:
  error: roll - reference_roll
  acceleration: 3*(left + right) - damping*p
  offset: 1000 + 0.01*p
  ripple: sin(60*t)*gust(3, 2)
  constant: damping
faults:
  - {actuator: left, type: loss, probability: 0.4, time: {uniform: [0, 6]}}
  - {actuator: right, type: lock, probability: 0.2, time: {uniform: [3, 6]}}
