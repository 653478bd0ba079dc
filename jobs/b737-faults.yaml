# yaml-language-server: $schema=../conf/job.schema.json
# The manoeuvre of paper.yaml under 16 possible faults: how often does tracking leave its funnel?
# It rolls by 2 rad, so it shows the mathematics and not a flight. For that, see b737-uncertain.yaml.
# All fault probabilities and limits are illustrative; they are not data on any aircraft.
#
#   ./faultfunnel run jobs/b737-faults.yaml
format: 1
name: Boeing 737 under random actuator faults
model: ../conf/b737-lateral.yaml
duration: 10

reference:
  roll: 2*sin(t)
  yaw: cos(t)

controller:
  weight: gamma-transpose
  funnels:
    - radius: 5*exp(-t) + 0.1
    - radius: 2.5*exp(-t/2) + 0.1

# Mechanical stops. One number means plus or minus that much.
limits: {rudder1: 20, rudder2: 20, aileron1: 20, aileron2: 20}

faults:
  # A list makes one independent fault for each actuator: rudder1_loss, rudder2_loss and so on.
  # A loss takes away all effect.
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: loss
    # The chance that each of them occurs in a run.
    probability: 0.05
    # Any field is a number or a distribution. The draw is stored as rudder1_loss_time.
    time: {uniform: [0, 10]}
  # The effect fades to the share that remains, and is halfway there at the given time.
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: decay
    probability: 0.3
    time: {uniform: [0, 10]}
    remaining: {uniform: [0.2, 0.9]}
  # The command is clipped to plus or minus the level.
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: saturation
    probability: 0.15
    time: {uniform: [0, 10]}
    level: {uniform: [0.5, 5]}
  # The offset is added to the command.
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: bias
    probability: 0.2
    time: {uniform: [0, 10]}
    offset: {uniform: [-1, 1]}

# A run's draws depend only on the seed, its number and their names. --runs and --seed override these.
sampling:
  runs: 100000
  seed: 1

# Each passes if the upper 95 % confidence bound of its failure probability is within the limit.
requirements:
  - name: The tracking error stays in its funnel
    holds: margin_0 > 0
    failure-probability: 0.05
  - name: The rudders keep a quarter of their travel in reserve
    holds: max(input_peak_rudder1, input_peak_rudder2) <= 15
    failure-probability: 0.04
  - name: The ailerons keep a quarter of their travel in reserve
    holds: max(input_peak_aileron1, input_peak_aileron2) <= 15
    failure-probability: 0.025
