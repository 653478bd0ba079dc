# Does the design of rcam.yaml pass at every loading? docs/studies.md explains the keys.
#
#   ./faultfunnel study jobs/studies/rcam-loading.yaml
name: RCAM over mass and balance
job: ../rcam.yaml

# Every combination is a case. The job draws both values; here they are fixed.
sweep:
  parameters.mass: [100000, 125000, 150000]
  parameters.centre_aft: [0.15, 0.23, 0.31]

sampling: {runs: 2000}
