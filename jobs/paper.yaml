# yaml-language-server: $schema=../conf/job.schema.json
# The simulation in section 4 of T. Berger, "Fault tolerant funnel control for uncertain linear
# systems": one run, with nothing drawn. Its manoeuvre rolls by 2 rad, far outside the range of a
# linear model, so it shows the mathematics and not a flight. For that, see b737-uncertain.yaml.
#
#   ./faultfunnel run jobs/paper.yaml
format: 1
name: Boeing 737, the simulation in Berger's paper

# A path is relative to this file. The model may also be written out here.
model: ../conf/b737-lateral.yaml

# Seconds.
duration: 10

# What each output is to follow, as an expression in the time t.
reference:
  roll: 2*sin(t)
  yaw: cos(t)

controller:
  # The matrix K that spreads the error over the actuators.
  weight: gamma-transpose
  # As many as the relative degree. The first bounds the norm of the tracking error e_0, and
  # the second that of the auxiliary error e_1.
  funnels:
    - radius: 5*exp(-t) + 0.1
    - radius: 2.5*exp(-t/2) + 0.1

faults:
  # A custom fault delivers gain*u + adds for the command u. This one fades to half its effect
  # around 3 s, and from 6 s saturates at 1.
  - actuator: rudder2
    type: custom
    gain: erfc(t - 3)/4 + erfc(100*(t - 6))/4
    adds: (1 + erf(100*(t - 6)))/4 * sat(u, 1)
  # A built-in fault. With no probability, it occurs in every run.
  - actuator: aileron2
    type: loss
    time: 7

sampling:
  runs: 1

# Nothing here is random, so the one run settles each requirement, whatever probability it allows.
requirements:
  - name: Both errors stay in their funnels
    holds: min(margin_0, margin_1) > 0
    failure-probability: 0.001
  - name: The remaining aileron stays within 10
    holds: input_peak_aileron1 <= 10
    failure-probability: 0.001
