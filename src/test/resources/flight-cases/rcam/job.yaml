format: 1
name: RCAM turning at 80 m/s in turbulence, with uncertain mass, balance and delay
duration: 30
parameters:
  mass: {uniform: [100000, 150000], nominal: 120000}
  centre_aft: {uniform: [0.15, 0.31], nominal: 0.23}
  centre_up: {uniform: [0, 0.21], nominal: 0}
  latency: {uniform: [0.05, 0.1], nominal: 0.05}
  updraft: {uniform: [-4, 4], nominal: 0}
model: ../../reference/models/rcam.yaml
turbulence:
  wind_u: {axis: longitudinal, sigma: 1, length: 305, airspeed: 80}
  wind_v: {axis: lateral, sigma: 1, length: 305, airspeed: 80}
  bumps: {axis: vertical, sigma: 1, length: 305, airspeed: 80}
signals:
  wind_w: bumps - updraft*gust(15, 3)
trim:
  solve: {incidence: 0.03, tail_trim: -0.1, cruise_throttle: 0.08}
  steady: [u, w, q]
  inputs: {tail1: tail_trim, tail2: tail_trim, throttle1: cruise_throttle, throttle2: cruise_throttle}
initial-state: {u: 80*cos(incidence), w: 80*sin(incidence), pitch: incidence}
reference:
  roll: 0.2*gust(2, 24)
  pitch: incidence
  heading: 0.29*step(14, 0.15) - 0.0004
controller:
  weight:
    - [-1.2, 0, -0.7]
    - [-1.2, 0, -0.7]
    - [0, -0.45, 0]
    - [0, -0.45, 0]
    - [0, 0, -2.6]
    - [0, 0, -2.6]
    - [0, 0, 0]
    - [0, 0, 0]
  gain-limit: 4
  funnels:
    - radius: 0.08
    - radius: 0.16
computer: {period: 0.025, delay: latency}
sensors:
  - {state: [p, q, r], noise: 0.001}
servos:
  - {actuator: [aileron1, aileron2], lag: 0.15, rate-limit: 25*pi/180}
  - {actuator: [tail1, tail2], lag: 0.15, rate-limit: 15*pi/180}
  - {actuator: [rudder1, rudder2], lag: 0.3, rate-limit: 25*pi/180}
limits:
  aileron1: 0.436
  aileron2: 0.436
  tail1: [-0.436, 0.175]
  tail2: [-0.436, 0.175]
  rudder1: 0.524
  rudder2: 0.524
monitors:
  speed: airspeed
  incidence_in_air: attack
  load_factor: -force_z/(mass*9.81)
faults:
  - {actuator: [aileron1, aileron2, tail1, rudder1, rudder2], type: loss, probability: 0.08, time: {uniform: [0, 30]}}
  - {actuator: [aileron1, tail2, rudder2], type: decay, probability: 0.15, time: {uniform: [0, 30]}, remaining: {uniform: [0.3, 0.9]}}
  - {actuator: [aileron2, tail2], type: lock, probability: 0.1, time: {uniform: [0, 30]}}
  - {actuator: rudder1, type: stuck, probability: 0.1, time: {uniform: [0, 30]}, position: {uniform: [-0.3, 0.3]}}
  - {actuator: throttle1, type: loss, probability: 0.1, time: {uniform: [0, 30]}, sharpness: 0.6}
sampling: {runs: 20000}
