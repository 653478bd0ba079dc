format: 1
name: Boeing 737 in funnels of a milliradian
model: ../../reference/models/b737-lateral.yaml
duration: 10
reference:
  roll: 0.05*sin(0.25*t)
  yaw: 0.0294*(1 - cos(0.25*t))
controller:
  weight: pseudoinverse
  funnels:
    - radius: 0.03*exp(-1.5*t) + 0.001
    - radius: 0.03*exp(-1.5*t) + 0.001
limits: {rudder1: 0.45, rudder2: 0.45, aileron1: 0.9, aileron2: 0.9}
faults:
  - {actuator: [rudder1, aileron1], type: loss, probability: 0.4, time: {uniform: [0, 10]}}
  - {actuator: rudder2, type: stuck, probability: 0.3, time: {uniform: [0, 10]}, position: {uniform: [-0.2, 0.2]}}
  - {actuator: aileron2, type: decay, probability: 0.4, time: {uniform: [0, 10]}, remaining: {uniform: [0.4, 0.9]}}
sampling:
  runs: 16
