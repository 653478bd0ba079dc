# yaml-language-server: $schema=../conf/job.schema.json
# A design that fails. admire.yaml passes its requirements with surfaces that move at once. Behind
# 50 ms servos and a 100 Hz computer, the same controller leaves its funnel after 2.3 s with no fault.
# So this job ends with FAIL, and exit status 1.
# All fault probabilities, limits and hardware figures are illustrative; they are not data on any aircraft.
#
#   ./faultfunnel run jobs/admire-flight.yaml --runs 2000
format: 1
name: The design of admire on a 100 Hz computer, behind servos
model: ../conf/admire.yaml
duration: 12

initial-state:
  q: 0.05

reference:
  p: 0.5*sin(t)
  q: 0.1*sin(0.7*t)
  r: 0.06*sin(t)

controller:
  weight: gamma-transpose
  weight-scale: 0.1
  funnels:
    - radius: 0.2*exp(-t) + 0.02

limits:
  canard_r: [-0.96, 0.436]
  canard_l: [-0.96, 0.436]
  outer_r: 0.524
  inner_r: 0.524
  inner_l: 0.524
  outer_l: 0.524
  rudder: 0.524

# The loop differs from that of admire.yaml only in these two keys.
computer: {period: 0.01, delay: 0.01}
servos:
  - {actuator: [canard_r, canard_l], lag: 0.05, rate-limit: 0.87}
  - {actuator: [outer_r, inner_r, inner_l, outer_l], lag: 0.05, rate-limit: 2.62}
  - {actuator: rudder, lag: 0.05, rate-limit: 1.75}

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

# Those of admire.yaml.
requirements:
  - name: The rate error stays in its funnel
    holds: margin_0 > 0
    failure-probability: 0.05
  - name: The rudder uses at most half of its travel
    holds: input_peak_rudder <= 0.262
    failure-probability: 0.02
