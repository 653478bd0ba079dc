format: 1
name: A tank pair under a continuous law of formulas, which saturates and winds up
duration: 20
parameters:
  leak: {uniform: [0.3, 0.5], nominal: 0.4}
model:
  states: [upper, lower]
  inputs: [pump, spare]
  outputs: {level: lower}
  definitions: {between: 0.6*sqrt(upper), out: leak*sqrt(lower)}
  dynamics: {upper: pump + spare - between, lower: between - out}
trim:
  solve: {head: 1, flow: 0.3}
  steady: [upper, lower]
  inputs: {pump: flow}
initial-state: {upper: head, lower: 1}
reference:
  level: 1 + 0.5*step(5, 1)
controller:
  law: formulas
  funnels: [radius: 0.33]
  definitions: {error: reference_level - lower}
  states: {sum: "sat(error, 0.1)", slow: 5*(error - slow)}
  commands: {pump: "sat(2*error + 0.4*sum, 0.5) + 8*(error - slow)", spare: "max(0, error - 0.1)"}
servos: [{actuator: pump, lag: 0.2, rate-limit: 0.5}]
sensors: [{state: lower, lag: 0.1}]
limits: {pump: [0, 1.2], spare: [0, 0.2]}
monitors: {through: between}
faults:
  - {actuator: pump, type: decay, probability: 0.5, time: {uniform: [0, 15]}, remaining: {uniform: [0.3, 0.9]}}
  - {actuator: pump, type: lock, probability: 0.2, time: {uniform: [0, 15]}}
  - {sensor: lower, type: bias, probability: 0.3, time: {uniform: [0, 15]}, offset: {uniform: [-0.1, 0.1]}}
