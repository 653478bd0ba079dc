# yaml-language-server: $schema=../conf/job.schema.json
# The S-turns of b737-uncertain, flown as an aircraft would: through sensors, a computer and servos,
# in rough air. docs/job-file.md explains the keys.
# All fault probabilities, limits and hardware figures are illustrative; they are not data on any aircraft.
#
#   ./faultfunnel run jobs/b737-flight.yaml
format: 1
name: Boeing 737 in S-turns and turbulence, with servos, sensors and a 50 Hz computer
duration: 30

# Drawn once a run. The first two are for the model, the others for the computer and a sensor.
parameters:
  roll_damping: {uniform: [0.7, 1.3], nominal: 1}
  rudder_power: {uniform: [0.8, 1.2], nominal: 1}
  latency: {uniform: [0.01, 0.05], nominal: 0.02}
  gyro_bias: {uniform: [-0.001, 0.001], nominal: 0}

model: ../conf/b737-lateral-uncertain.yaml

reference:
  roll: 0.12*sin(0.25*t)*tanh(t/2)
  yaw: 0.0705*(1 - cos(0.25*t))

# Dryden turbulence in the model's units, here ft and ft/s. sigma is its standard deviation.
turbulence:
  side_wind: {axis: lateral, sigma: 2, length: 1750, airspeed: 219}

# Turbulence acts only where it is used. The air sees v - side_wind, so these are minus A's first column.
disturbance:
  v: 0.13858*side_wind
  p: 0.02073*side_wind
  r: -0.00289*side_wind

controller:
  weight: pseudoinverse
  weight-scale: 2
  # Far below the default: behind a delay and servos, a high gain makes the loop oscillate.
  gain-limit: 20
  funnels:
    - radius: 0.1*exp(-t/2) + 0.05
    - radius: 0.2*exp(-t/2) + 0.1

# The law runs once a period, and its commands arrive after the delay. Both are in seconds.
computer: {period: 0.02, delay: latency}

# What the law sees in place of the true states. noise is a standard deviation, drawn at each tick;
# lag is a time constant. A state that is not listed is measured exactly.
sensors:
  - {state: p, noise: 0.001, bias: gyro_bias, lag: 0.02}
  - {state: r, noise: 0.001, lag: 0.02}
  - {state: [roll, yaw], noise: 0.0003}

# Each surface follows its command with a lag in seconds, and no faster than rate-limit, in rad/s.
# Each servo gives the column rate_peak_<input>.
servos:
  - {actuator: [rudder1, rudder2], lag: 0.1, rate-limit: 0.9}
  - {actuator: [aileron1, aileron2], lag: 0.05, rate-limit: 0.7}

limits: {rudder1: 0.45, rudder2: 0.45, aileron1: 0.35, aileron2: 0.35}

# Expressions of the true states. Each gives the columns min_<name>, max_<name> and rms_<name>.
monitors:
  sideslip: (v - side_wind)/219
  roll_error: roll - reference_roll
units: {sideslip: rad, roll_error: rad, latency: s, gyro_bias: rad/s}

faults:
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: loss
    probability: 0.05
    time: {uniform: [0, 30]}
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: decay
    probability: 0.15
    time: {uniform: [0, 30]}
    remaining: {uniform: [0.3, 0.9]}
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: saturation
    probability: 0.1
    time: {uniform: [0, 30]}
    level: {uniform: [0.05, 0.3]}
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: bias
    probability: 0.1
    time: {uniform: [0, 30]}
    offset: {uniform: [-0.05, 0.05]}
  # The servo drives the surface to the position, at its own speed.
  - actuator: [rudder1, aileron1]
    type: stuck
    probability: 0.05
    time: {uniform: [0, 30]}
    position: {uniform: [-0.15, 0.15]}
  # The surface jams where it stands.
  - actuator: [rudder2, aileron2]
    type: lock
    probability: 0.05
    time: {uniform: [0, 30]}
  # The servo keeps only this share of its speed, as after a loss of hydraulic pressure.
  - actuator: [rudder1, aileron2]
    type: slowdown
    probability: 0.1
    time: {uniform: [0, 30]}
    remaining: {uniform: [0.1, 0.5]}
  # With sensor in place of actuator, a fault spoils the measurement of a state.
  - sensor: r
    type: bias
    probability: 0.05
    time: {uniform: [0, 30]}
    offset: {uniform: [-0.02, 0.02]}
  # The roll gyro repeats its last value.
  - sensor: p
    type: lock
    probability: 0.05
    time: {uniform: [0, 30]}

sampling:
  runs: 100000

# Faults are made frequent here, so the limits are wide.
requirements:
  # About 9 % of the runs fail this.
  - name: The tracking error stays in its funnel
    holds: margin_0 > 0
    failure-probability: 0.1
  # A monitor's extremes keep their signs, so its size is the larger of max and -min.
  - name: Sideslip stays within 3 degrees
    holds: max(max_sideslip, -min_sideslip) <= 3*pi/180
    failure-probability: 0.1
  - name: The roll error is at most 2 degrees in the root mean square
    holds: rms_roll_error <= 2*pi/180
    failure-probability: 0.08
  # The ailerons would fail such a requirement: they touch their rate limit in most runs.
  - name: The rudder servos keep a tenth of their speed in reserve
    holds: max(rate_peak_rudder1, rate_peak_rudder2) <= 0.81
    failure-probability: 0.2
