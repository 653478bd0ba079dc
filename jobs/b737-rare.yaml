# yaml-language-server: $schema=../conf/job.schema.json
# The faults of b737-faults.yaml at rates like those of real actuators. Violations are then about one
# in a billion flight hours, which stratified sampling reaches: see docs/safety-case.md.
# All rates and limits are illustrative; they are not data on any aircraft.
#
#   ./faultfunnel run jobs/b737-rare.yaml
format: 1
name: Boeing 737 with actuator faults at illustrative rates per flight hour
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

faults:
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: loss
    rate: 1.0e-5
    time: {uniform: [0, 10]}
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: decay
    rate: 1.0e-4
    time: {uniform: [0, 10]}
    remaining: {uniform: [0.2, 0.9]}
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: saturation
    rate: 2.0e-5
    time: {uniform: [0, 10]}
    level: {uniform: [0.5, 5]}
  - actuator: [rudder1, rudder2, aileron1, aileron2]
    type: bias
    rate: 1.0e-4
    time: {uniform: [0, 10]}
    offset: {uniform: [-1, 1]}

sampling:
  method: stratified
  runs: 200000
  seed: 1

requirements:
  - name: Loss of tracking is extremely remote
    holds: margin_0 > 0
    severity: hazardous
