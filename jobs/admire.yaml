# yaml-language-server: $schema=../conf/job.schema.json
# Another aircraft: a fighter follows commanded body rates with seven surfaces.
# All fault probabilities and limits are illustrative; they are not data on any aircraft.
#
#   ./faultfunnel run jobs/admire.yaml
format: 1
name: ADMIRE, body rates under surface faults
model: ../conf/admire.yaml
duration: 12

# The initial error must lie inside the funnel, whose radius starts at 0.22.
initial-state:
  q: 0.05

reference:
  p: 0.5*sin(t)
  q: 0.1*sin(0.7*t)
  r: 0.06*sin(t)

controller:
  weight: gamma-transpose
  # A factor on the weight matrix K.
  weight-scale: 0.1
  # The surfaces act directly on the derivatives of the rates: relative degree 1, so one funnel.
  funnels:
    - radius: 0.2*exp(-t) + 0.02

# Mechanical stops in rad: [low, high], or one number for plus or minus that much.
limits:
  canard_r: [-0.96, 0.436]
  canard_l: [-0.96, 0.436]
  outer_r: 0.524
  inner_r: 0.524
  inner_l: 0.524
  outer_l: 0.524
  rudder: 0.524

# Several faults may strike one surface in one run.
faults:
  - actuator: [canard_r, canard_l, outer_r, inner_r, inner_l, outer_l, rudder]
    type: loss
    probability: 0.15
    time: {uniform: [0, 12]}
  - actuator: [canard_r, canard_l, outer_r, inner_r, inner_l, outer_l, rudder]
    type: decay
    probability: 0.2
    time: {uniform: [0, 12]}
    remaining: {uniform: [0.2, 0.9]}
  - actuator: [outer_r, inner_l]
    type: stuck
    probability: 0.15
    time: {uniform: [0, 12]}
    position: {uniform: [-0.3, 0.3]}

sampling:
  runs: 20000
  seed: 1

requirements:
  - name: The rate error stays in its funnel
    holds: margin_0 > 0
    failure-probability: 0.05
  - name: The rudder uses at most half of its travel
    holds: input_peak_rudder <= 0.262
    failure-probability: 0.02
