format: 1
name: The flight of rcam under a classical autopilot
duration: 30
parameters:
  mass: {uniform: [100000, 150000], nominal: 120000}
  centre_aft: {uniform: [0.15, 0.31], nominal: 0.23}
  centre_up: {uniform: [0, 0.21], nominal: 0}
  latency: {uniform: [0.05, 0.1], nominal: 0.05}
  updraft: {uniform: [-4, 4], nominal: 0}
model:
  name: RCAM, a twin-engined transport in six degrees of freedom
  source: GARTEUR TP-088-3, Robust Flight Control Design Challenge, the Research Civil Aircraft Model
  states: [u, v, w, p, q, r, roll, pitch, heading]
  inputs: [aileron1, aileron2, tail1, tail2, rudder1, rudder2, throttle1, throttle2]
  outputs:
    roll: roll
    pitch: pitch
    heading: heading
  definitions:
    aileron: (aileron1 + aileron2)/2
    tail: (tail1 + tail2)/2
    rudder: (rudder1 + rudder2)/2
    airspeed: sqrt((u - wind_u)^2 + (v - wind_v)^2 + (w - (bumps - updraft*gust(15, 3)))^2)
    attack: atan2(w - (bumps - updraft*gust(15, 3)), u - wind_u)
    sideslip: asin((v - wind_v)/airspeed)
    pressure_force: 260*1.225*airspeed^2/2
    stall: 14.5*pi/180
    beyond: min(max(attack, stall), 0.4)
    wing_lift: 5.5*(min(attack, stall) + 11.5*pi/180) - 768.5*(beyond^3 - stall^3) + 609.2*(beyond^2 - stall^2) - 155.2*(beyond - stall)
    tail_lift: 3.1*64/260*(attack - 0.25*(attack + 11.5*pi/180) + tail + 1.3*q*24.8/airspeed)
    lift: wing_lift + tail_lift
    drag: 0.13 + 0.07*(5.5*attack + 0.654)^2
    force_x: pressure_force*(lift*sin(attack) - drag*cos(attack))
    force_y: pressure_force*(0.24*rudder - 1.6*sideslip)
    force_z: -pressure_force*(lift*cos(attack) + drag*sin(attack))
    thrust1: 120000*9.81*throttle1
    thrust2: 120000*9.81*throttle2
    arm_x: 6.6*(centre_aft - 0.12)
    arm_z: 6.6*centre_up
    rolling: 6.6*pressure_force*(6.6/airspeed*(5*r - 11*p) - 1.4*sideslip - 0.6*aileron + 0.22*rudder) - arm_z*force_y
    pitching: -pressure_force*(6.6*0.59 + 24.8*tail_lift) + arm_z*force_x - arm_x*force_z + (1.9 + arm_z)*(thrust1 + thrust2)
    yawing: 6.6*pressure_force*((1 - 12*attack/pi)*sideslip + 6.6/airspeed*(1.7*p - 11.5*r) - 0.63*rudder) + arm_x*force_y + 7.94*(thrust1 - thrust2)
    spin_x: 40.07*p - 2.0923*r
    spin_z: 99.92*r - 2.0923*p
    net_x: rolling/mass - q*spin_z + 64*q*r
    net_z: yawing/mass - 64*p*q + q*spin_x
    turning: q*sin(roll) + r*cos(roll)
  dynamics:
    u: (force_x + thrust1 + thrust2)/mass - 9.81*sin(pitch) - q*w + r*v
    v: force_y/mass + 9.81*cos(pitch)*sin(roll) - r*u + p*w
    w: force_z/mass + 9.81*cos(pitch)*cos(roll) - p*v + q*u
    p: (99.92*net_x + 2.0923*net_z)/(40.07*99.92 - 2.0923^2)
    q: (pitching/mass - r*spin_x + p*spin_z)/64
    r: (2.0923*net_x + 40.07*net_z)/(40.07*99.92 - 2.0923^2)
    roll: p + turning*tan(pitch)
    pitch: q*cos(roll) - r*sin(roll)
    heading: turning/cos(pitch)
trim:
  solve:
    incidence: 0.03
    tail_trim: -0.1
    cruise_throttle: 0.08
  steady: [u, w, q]
  inputs:
    aileron1: 0
    aileron2: 0
    tail1: tail_trim
    tail2: tail_trim
    rudder1: 0
    rudder2: 0
    throttle1: cruise_throttle
    throttle2: cruise_throttle
initial-state:
  u: 80*cos(incidence)
  w: 80*sin(incidence)
  pitch: incidence
reference:
  roll: 0.2*gust(2, 24)
  pitch: incidence
  heading: 0.29*step(14, 0.15) - 0.0004
controller:
  law: formulas
  definitions:
    roll_error: roll - reference_roll
    pitch_error: pitch - reference_pitch
    heading_error: heading - reference_heading
    lateral: 2.5*roll_error + 1.5*(p - reference_rate_roll) + 0.8*roll_sum
    vertical: 1.5*pitch_error + 0.8*q + 0.7*pitch_sum
    directional: 2*heading_error + 3*(r - reference_rate_heading)
    power: 0.004*sat(80 - slow_speed, 10)
  states:
    roll_sum: sat(roll_error, 0.05)
    pitch_sum: sat(pitch_error, 0.05)
    slow_speed: (sqrt(u^2 + v^2 + w^2) - slow_speed)/2
  initial-state:
    roll_sum: 0
    pitch_sum: 0
    slow_speed: 80
  commands:
    aileron1: lateral
    aileron2: lateral
    tail1: vertical
    tail2: vertical
    rudder1: directional
    rudder2: directional
    throttle1: power
    throttle2: power
  funnels:
    - radius: 0.08
limits:
  aileron1: 0.436
  aileron2: 0.436
  tail1: [-0.436, 0.175]
  tail2: [-0.436, 0.175]
  rudder1: 0.524
  rudder2: 0.524
  throttle1: [0.009, 0.175]
  throttle2: [0.009, 0.175]
servos:
  - {actuator: aileron1, lag: 0.15, rate-limit: 25*pi/180}
  - {actuator: aileron2, lag: 0.15, rate-limit: 25*pi/180}
  - {actuator: tail1, lag: 0.15, rate-limit: 15*pi/180}
  - {actuator: tail2, lag: 0.15, rate-limit: 15*pi/180}
  - {actuator: rudder1, lag: 0.3, rate-limit: 25*pi/180}
  - {actuator: rudder2, lag: 0.3, rate-limit: 25*pi/180}
  - {actuator: throttle1, lag: 1.5, rate-limit: 1.6*pi/180}
  - {actuator: throttle2, lag: 1.5, rate-limit: 1.6*pi/180}
computer: {period: 0.025, delay: latency}
sensors:
  - {state: p, noise: 0.001}
  - {state: q, noise: 0.001}
  - {state: r, noise: 0.001}
turbulence:
  wind_u: {axis: longitudinal, sigma: 1, length: 305, airspeed: 80, period: 0.1}
  wind_v: {axis: lateral, sigma: 1, length: 305, airspeed: 80, period: 0.1}
  bumps: {axis: vertical, sigma: 1, length: 305, airspeed: 80, period: 0.1}
monitors:
  speed: airspeed
  incidence_in_air: attack
  load_factor: -force_z/(mass*9.81)
faults:
  - actuator: aileron1
    type: loss
    probability: 0.08
    time: {uniform: [0, 30]}
    sharpness: 20
  - actuator: aileron2
    type: loss
    probability: 0.08
    time: {uniform: [0, 30]}
    sharpness: 20
  - actuator: tail1
    type: loss
    probability: 0.08
    time: {uniform: [0, 30]}
    sharpness: 20
  - actuator: rudder1
    type: loss
    probability: 0.08
    time: {uniform: [0, 30]}
    sharpness: 20
  - actuator: rudder2
    type: loss
    probability: 0.08
    time: {uniform: [0, 30]}
    sharpness: 20
  - actuator: aileron1
    type: decay
    probability: 0.15
    time: {uniform: [0, 30]}
    remaining: {uniform: [0.3, 0.9]}
    sharpness: 1
  - actuator: tail2
    type: decay
    probability: 0.15
    time: {uniform: [0, 30]}
    remaining: {uniform: [0.3, 0.9]}
    sharpness: 1
  - actuator: rudder2
    type: decay
    probability: 0.15
    time: {uniform: [0, 30]}
    remaining: {uniform: [0.3, 0.9]}
    sharpness: 1
  - actuator: aileron2
    type: lock
    probability: 0.1
    time: {uniform: [0, 30]}
  - actuator: tail2
    type: lock
    probability: 0.1
    time: {uniform: [0, 30]}
  - actuator: rudder1
    type: stuck
    probability: 0.1
    time: {uniform: [0, 30]}
    position: {uniform: [-0.3, 0.3]}
    sharpness: 20
  - actuator: throttle1
    type: loss
    probability: 0.1
    time: {uniform: [0, 30]}
    sharpness: 0.6
sampling:
  runs: 24
  seed: 1
requirements:
  - name: The tracking error stays in its funnel
    holds: margin_0 > 0
    failure-probability: 0.2
    confidence: 0.95
  - name: The wing does not stall
    holds: max_incidence_in_air < 14.5*pi/180
    failure-probability: 0.01
    confidence: 0.95
  - name: The airspeed stays above 70 m/s
    holds: min_speed > 70
    failure-probability: 0.1
    confidence: 0.95
units:
  aileron1: rad
  aileron2: rad
  heading: rad
  incidence_in_air: rad
  latency: s
  load_factor: g
  mass: kg
  p: rad/s
  pitch: rad
  q: rad/s
  r: rad/s
  roll: rad
  rudder1: rad
  rudder2: rad
  speed: m/s
  tail1: rad
  tail2: rad
  u: m/s
  updraft: m/s
  v: m/s
  w: m/s
