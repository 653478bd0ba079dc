# yaml-language-server: $schema=../conf/job.schema.json
# The flight of rcam under a classical autopilot, written as formulas. docs/laws.md explains the keys.
# With one seed, both jobs meet the same faults and the same weather.
# The design is untuned, and the fault probabilities and limits are illustrative. It ranks no method of control.
#
#   ./faultfunnel check jobs/rcam-pid.yaml
#   ./faultfunnel run jobs/rcam-pid.yaml
format: 1
name: The flight of rcam under a classical autopilot
duration: 30

parameters:
  mass: {uniform: [100000, 150000], nominal: 120000}
  centre_aft: {uniform: [0.15, 0.31], nominal: 0.23}
  centre_up: {uniform: [0, 0.21], nominal: 0}
  latency: {uniform: [0.05, 0.1], nominal: 0.05}
  updraft: {uniform: [-4, 4], nominal: 0}

model: ../conf/rcam.yaml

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

# A loop each for roll, pitch and heading, and an autothrottle. The funnel only judges them.
controller:
  law: formulas
  funnels:
    - radius: 0.08
  definitions:
    roll_error: roll - reference_roll
    pitch_error: pitch - reference_pitch
    heading_error: heading - reference_heading
    lateral: 2.5*roll_error + 1.5*(p - reference_rate_roll) + 0.8*roll_sum
    vertical: 1.5*pitch_error + 0.8*q + 0.7*pitch_sum
    directional: 2*heading_error + 3*(r - reference_rate_heading)
    power: 0.004*sat(80 - slow_speed, 10)
  # The law's own states, each with its derivative: two limited integrators and a filter.
  states:
    roll_sum: sat(roll_error, 0.05)
    pitch_sum: sat(pitch_error, 0.05)
    slow_speed: (sqrt(u^2 + v^2 + w^2) - slow_speed)/2
  initial-state: {slow_speed: 80}
  # Added to the trim.
  commands: {aileron1: lateral, aileron2: lateral, tail1: vertical, tail2: vertical, rudder1: directional, rudder2: directional, throttle1: power, throttle2: power}

computer: {period: 0.025, delay: latency}
sensors:
  - {state: [p, q, r], noise: 0.001}
servos:
  - {actuator: [aileron1, aileron2], lag: 0.15, rate-limit: 25*pi/180}
  - {actuator: [tail1, tail2], lag: 0.15, rate-limit: 15*pi/180}
  - {actuator: [rudder1, rudder2], lag: 0.3, rate-limit: 25*pi/180}
  - {actuator: [throttle1, throttle2], lag: 1.5, rate-limit: 1.6*pi/180}

limits:
  throttle1: [0.009, 0.175]
  throttle2: [0.009, 0.175]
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
    failure-probability: 0.2
  - name: The wing does not stall
    holds: max_incidence_in_air < 14.5*pi/180
    failure-probability: 0.01
  - name: The airspeed stays above 70 m/s
    holds: min_speed > 70
    failure-probability: 0.1
