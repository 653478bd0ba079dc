format: 1
name: Boeing 737 with its states multiplied by 1e-5, 1e6, 1e-3, 1e-4 and 1e5
duration: 10
model:
  name: Boeing 737, lateral motion, in odd units
  states: [v, p, r, bank, heading]
  inputs: [rudder1, rudder2, aileron1, aileron2]
  outputs: [roll, yaw]
  A:
    - [-0.13858, 1.4326e-10, -2.1904, 3.2167, 0]
    - [-2073000000, -2.1692, 913150000, 2560000, 0]
    - [0.289, -1.6444e-10, -0.15768, -0.0489, 0]
    - [0, 1e-10, 0.000618, 0, 0]
    - [0, 0, 100000000, 0, 0]
  B:
    - [1.5935e-06, 1.5935e-06, 2.11e-08, 2.11e-08]
    - [12640, 12640, 213260, 213260]
    - [-0.00012879, -0.00012879, 1.71e-06, 1.71e-06]
    - [0, 0, 0, 0]
    - [0, 0, 0, 0]
  C:
    - [0, 0, 0, 10000, 0]
    - [0, 0, 0, 0, 1e-05]
reference:
  roll: 2*sin(t)
  yaw: cos(t)
controller:
  funnels:
    - radius: 5*exp(-t) + 0.1
    - radius: 2.5*exp(-t/2) + 0.1
faults:
  - {actuator: [rudder1, aileron1], type: loss, probability: 0.6, time: {uniform: [0, 10]}}
  - {actuator: [rudder2, aileron2], type: saturation, probability: 0.4, time: {uniform: [0, 10]}, level: {uniform: [1, 20]}}
sampling:
  runs: 16
