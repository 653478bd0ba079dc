# yaml-language-server: $schema=../conf/job.schema.json
# A nonlinear transport aircraft in a turn, under the funnel law. docs/job-file.md explains the keys.
# The design is untuned, and the fault probabilities and limits are illustrative. It ranks no method of control.
#
#   ./faultfunnel check jobs/rcam.yaml
#   ./faultfunnel run jobs/rcam.yaml
format: 1
name: RCAM turning at 80 m/s in turbulence, with uncertain mass, balance and delay
duration: 30

# The first three replace the model's defaults.
parameters:
  mass: {uniform: [100000, 150000], nominal: 120000}
  centre_aft: {uniform: [0.15, 0.31], nominal: 0.23}
  centre_up: {uniform: [0, 0.21], nominal: 0}
  latency: {uniform: [0.05, 0.1], nominal: 0.05}
  updraft: {uniform: [-4, 4], nominal: 0}

model: ../conf/rcam.yaml

# wind_u and wind_v replace the model's defaults, and so act on it. So does the signal wind_w.
turbulence:
  wind_u: {axis: longitudinal, sigma: 1, length: 305, airspeed: 80}
  wind_v: {axis: lateral, sigma: 1, length: 305, airspeed: 80}
  bumps: {axis: vertical, sigma: 1, length: 305, airspeed: 80}
signals:
  wind_w: bumps - updraft*gust(15, 3)

# Each run solves for the three unknowns at which u, w and q are steady, for its own mass and balance.
# They are stored as trim_<name>, and serve as parameters below.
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
  # A row for each input, and a column for each output. The throttles stay at their trim.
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

# A monitor may use the model's definitions.
monitors:
  speed: airspeed
  incidence_in_air: attack
  load_factor: -force_z/(mass*9.81)
units: {speed: m/s, incidence_in_air: rad, load_factor: g, mass: kg, latency: s, updraft: m/s}

faults:
  - {actuator: [aileron1, aileron2, tail1, rudder1, rudder2], type: loss, probability: 0.08, time: {uniform: [0, 30]}}
  - {actuator: [aileron1, tail2, rudder2], type: decay, probability: 0.15, time: {uniform: [0, 30]}, remaining: {uniform: [0.3, 0.9]}}
  - {actuator: [aileron2, tail2], type: lock, probability: 0.1, time: {uniform: [0, 30]}}
  - {actuator: rudder1, type: stuck, probability: 0.1, time: {uniform: [0, 30]}, position: {uniform: [-0.3, 0.3]}}
  - {actuator: throttle1, type: loss, probability: 0.1, time: {uniform: [0, 30]}, sharpness: 0.6}

sampling: {runs: 20000}

# Faults are made frequent here, so the limits are wide.
requirements:
  - name: The tracking error stays in its funnel
    holds: margin_0 > 0
    failure-probability: 0.1
  - name: The wing does not stall
    holds: max_incidence_in_air < 14.5*pi/180
    failure-probability: 0.01
  - name: The airspeed stays above 70 m/s
    holds: min_speed > 70
    failure-probability: 0.1
