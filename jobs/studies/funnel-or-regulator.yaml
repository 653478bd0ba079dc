# The funnel law against a linear regulator, on the same faults and weather, at four delays. docs/studies.md explains the keys.
# Neither design is tuned, so this ranks no method of control.
#
#   ./faultfunnel study jobs/studies/funnel-or-regulator.yaml
name: The funnel law and a linear regulator, over the computer's delay
job: ../b737-flight.yaml

# The first case is the baseline.
cases:
  funnel: {}
  regulator: {job: ../b737-lqi.yaml}

# In seconds. Each value takes the place of the jobs' drawn delay.
sweep:
  computer.delay: [0.02, 0.05, 0.1, 0.2]

sampling: {runs: 5000}
