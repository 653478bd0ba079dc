# yaml-language-server: $schema=../conf/job.schema.json
# Gentle S-turns, banking by about 7 degrees: amplitudes that an aircraft could fly. The plant,
# the start and the weather differ from run to run.
# All fault probabilities, limits and uncertainties are illustrative; they are not data on any aircraft.
#
#   ./faultfunnel run jobs/b737-uncertain.yaml
format: 1
name: Boeing 737 in S-turns, with uncertain derivatives, a gust and jammed surfaces
duration: 30

# Drawn once a run and usable in any expression. The controller knows only the nominal values.
parameters:
  roll_damping: {uniform: [0.7, 1.3], nominal: 1}
  rudder_power: {uniform: [0.8, 1.2], nominal: 1}
  gust_time: {uniform: [2, 25], nominal: 10}
  gust_size: {uniform: [-0.1, 0.1], nominal: 0}
  roll_offset: {uniform: [-0.03, 0.03], nominal: 0}

# Its matrices use roll_damping and rudder_power.
model: ../conf/b737-lateral-uncertain.yaml

# States that are not named start at 0.
initial-state:
  roll: roll_offset

reference:
  roll: 0.12*sin(0.25*t)
  yaw: 0.0705*(1 - cos(0.25*t))

# Added to a state's derivative. It must stay bounded, hence tanh(v) and not v.
# gust(time, length) is one smooth pulse of height 1.
disturbance:
  p: gust_size*gust(gust_time, 0.4) + 0.005*tanh(v)
  r: 0.002*sin(3*t)

controller:
  weight: pseudoinverse
  funnels:
    - radius: 0.1*exp(-t/2) + 0.03
    - radius: 0.2*exp(-t/2) + 0.05

# Mechanical stops, in rad.
limits: {rudder1: 0.45, rudder2: 0.45, aileron1: 0.35, aileron2: 0.35}

faults:
  # The surface moves to the position and stays there.
  - actuator: [rudder1, aileron1]
    type: stuck
    probability: 0.2
    time: {uniform: [0, 30]}
    position: {uniform: [-0.15, 0.15]}
  # The surface freezes where it is.
  - actuator: [rudder2, aileron2]
    type: lock
    probability: 0.2
    time: {uniform: [0, 30]}
  # A sine is added to the command. Its frequency is in Hz.
  - actuator: [rudder2, aileron1]
    type: oscillation
    probability: 0.2
    time: {uniform: [0, 30]}
    amplitude: {uniform: [0.01, 0.1]}
    frequency: {uniform: [0.5, 3]}
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: decay
    probability: 0.2
    time: {uniform: [0, 30]}
    # How fast a fault sets in, in 1/s. This one takes about ten seconds.
    sharpness: 0.3
    remaining: {uniform: [0.4, 0.9]}

sampling:
  runs: 20000
  seed: 1

# Jams are made frequent here, so the limits are wide.
requirements:
  - name: The tracking error stays in its funnel
    holds: margin_0 > 0
    failure-probability: 0.2
  - name: The rudders stay clear of their stops
    holds: max(input_peak_rudder1, input_peak_rudder2) <= 0.4
    failure-probability: 0.15
