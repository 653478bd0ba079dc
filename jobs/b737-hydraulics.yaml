# yaml-language-server: $schema=../conf/job.schema.json
# Common causes: each of two hydraulic systems drives one rudder and one aileron, and takes both with
# it when it fails. A system is one element in the cut sets.
# The layout, rates and limits are illustrative; they are not data on any aircraft.
#
#   ./faultfunnel run jobs/b737-hydraulics.yaml
format: 1
name: Boeing 737 with two hydraulic systems
model: ../conf/b737-lateral.yaml
duration: 10
# The length of a flight, in hours. Rates are per flight hour.
exposure: 1

reference:
  roll: 2*sin(t)
  yaw: cos(t)

controller:
  weight: gamma-transpose
  funnels:
    - radius: 5*exp(-t) + 0.1
    - radius: 2.5*exp(-t/2) + 0.1

limits: {rudder1: 20, rudder2: 20, aileron1: 20, aileron2: 20}

# Each surface can also be lost by itself.
faults:
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: loss
    rate: 1.0e-5
    time: {uniform: [0, 10]}

# The rate and the time belong to the cause; its faults occur together.
common-causes:
  - name: system_a
    rate: 5.0e-5
    time: {uniform: [0, 10]}
    faults:
      - {actuator: [rudder1, aileron1], type: loss}
  - name: system_b
    rate: 5.0e-5
    time: {uniform: [0, 10]}
    faults:
      - {actuator: [rudder2, aileron2], type: loss}

sampling:
  method: stratified
  runs: 20000
  seed: 1

# Both systems fail in 2.5e-9 of flights, so this design could not meet `catastrophic`.
requirements:
  - name: Loss of tracking is extremely remote
    holds: margin_0 > 0
    severity: hazardous
