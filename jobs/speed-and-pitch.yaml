# yaml-language-server: $schema=../conf/job.schema.json
# Two outputs of different relative degrees and units, each with its own funnels. docs/job-file.md
# explains the keys.
# The aircraft is made up, and all fault probabilities and limits are illustrative.
#
#   ./faultfunnel run jobs/speed-and-pitch.yaml
format: 1
name: Speed and pitch of a made-up light aircraft, each in its own funnel
duration: 20

parameters:
  density_ratio: {uniform: [0.8, 1.05], nominal: 1}
  wear: {uniform: [0.85, 1], nominal: 1}
  # A derived parameter: an expression of those above it. It is not drawn, and is no column.
  tail_power: 4.5*density_ratio*wear

# States and inputs are deviations from level flight, in m/s, rad and shares of full throttle.
model:
  source: Made up for this example
  states: [speed, alpha, q, pitch]
  inputs: [engine1, engine2, elevator1, elevator2]
  outputs: [speed, pitch]
  # Level flight takes 0.3 of each engine. So a lost engine delivers -0.3, and not 0.
  input-trim: {engine1: 0.3, engine2: 0.3}
  A:
    - [-0.04, 5, 0, -9.81]
    - [-0.004, -1.2*density_ratio, 1, 0]
    - [0, -6*density_ratio, -1.8, 0]
    - [0, 0, 1, 0]
  B:
    - [1.5, 1.5, 0, 0]
    - [0, 0, -0.05, -0.05]
    - [0.1, 0.1, -tail_power, -tail_power]
    - [0, 0, 0, 0]
  C:
    - [1, 0, 0, 0]
    - [0, 0, 0, 1]

reference:
  speed: 0
  pitch: 0.04*(1 - cos(0.6*t))

controller:
  weight: pseudoinverse
  # In place of funnels. A group has as many funnels as the relative degree of its outputs.
  groups:
    # The engines act on the first derivative of speed.
    - outputs: [speed]
      funnels:
        - radius: 1
    # The elevators act on the second derivative of pitch.
    - outputs: [pitch]
      funnels:
        - radius: 0.02
        - radius: 0.06

# Stops are deviations too: the throttles go from idle to 0.7.
limits: {engine1: [-0.3, 0.4], engine2: [-0.3, 0.4], elevator1: 0.3, elevator2: 0.3}

# A monitor lets a requirement judge any signal. This one gives min_attack, max_attack and rms_attack.
monitors:
  attack: alpha

faults:
  - actuator: [engine1, engine2]
    type: loss
    probability: 0.2
    time: {uniform: [0, 20]}
    sharpness: 1
  - actuator: [elevator1, elevator2]
    type: decay
    probability: 0.3
    time: {uniform: [0, 20]}
    remaining: {uniform: [0.2, 0.9]}
  - actuator: elevator1
    type: lock
    probability: 0.2
    time: {uniform: [0, 20]}

sampling:
  runs: 20000

# This loop has no servos, so it has no rate_peak columns; b737-flight.yaml shows those.
requirements:
  # margin_0 is the smaller of the two groups' margins. About 32 % of the runs fail this, nearly all
  # after the loss of an engine: the other one then reaches its stop.
  - name: Speed and pitch stay in their funnels
    holds: margin_0 > 0
    failure-probability: 0.35
  - name: The angle of attack stays within 2 degrees of trim
    holds: max(max_attack, -min_attack) <= 2*pi/180
    failure-probability: 0.03
