format: 1
name: A pendulum that the continuous funnel law swings through large angles, with a torque of relative degree 3
duration: 8
parameters:
  length: {uniform: [0.8, 1.3], nominal: 1}
  lean: {uniform: [0.2, 0.6], nominal: 0.4}
model:
  states: [angle, rate, torque]
  inputs: [left, right]
  outputs: {height: angle + 0.3*sin(angle)}
  defaults: {gravity: 9.81, length: 1, push: 0}
  definitions:
    weight: gravity/length*sin(angle)
    friction: 0.2*atan(3*rate)
  dynamics:
    angle: rate
    rate: torque - weight - friction
    torque: 4*(left + right*(1 + 0.2*cos(angle)) - torque) + push
signals:
  push: 3*gust(3, 1)
trim:
  solve: {holding: 1, effort: 0}
  steady: [rate, torque]
  inputs: {left: effort, right: effort}
initial-state: {angle: lean, torque: holding}
reference:
  height: lean + 0.3*sin(lean) + 1.5*step(4, 0.8)
controller:
  weight: pseudoinverse
  weight-scale: 10
  gain-limit: 200
  funnels: [radius: 0.3, radius: 0.8, radius: 3]
limits: {left: 9, right: 9}
monitors: {load: weight + tan(angle/4) + acos(cos(angle)/2)}
faults:
  - {actuator: left, type: loss, probability: 0.4, time: {uniform: [0, 8]}, sharpness: 3}
  - {actuator: right, type: lock, probability: 0.3, time: {uniform: [0, 8]}}
