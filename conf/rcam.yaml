# RCAM, the Research Civil Aircraft Model of GARTEUR's Robust Flight Control Design Challenge (TP-088-3).
# A rigid aircraft in six degrees of freedom, in SI units and radians. docs/job-file.md explains the keys.
#
# It differs from the published model in three ways:
#   1. Each surface is two halves, and each half has half the effect, so that one can fail alone.
#   2. The wing's lift stays constant above an angle of attack of 0.4 rad.
#   3. The aerodynamic force acts on the centre of gravity with the moment arm x force. Public copies have
#      force x arm, under which an aft centre of gravity would stabilise.
name: RCAM, a twin-engined transport in six degrees of freedom
source: GARTEUR TP-088-3, Robust Flight Control Design Challenge, the Research Civil Aircraft Model

# Velocity and rotation in body axes, and the Euler angles.
states: [u, v, w, p, q, r, roll, pitch, heading]

# Surfaces in rad; each throttle is its thrust over the weight of 120 t.
inputs: [aileron1, aileron2, tail1, tail2, rudder1, rudder2, throttle1, throttle2]
outputs: {roll: roll, pitch: pitch, heading: heading}
# They label the report.
units: {u: m/s, v: m/s, w: m/s, p: rad/s, q: rad/s, r: rad/s, roll: rad, pitch: rad, heading: rad,
  aileron1: rad, aileron2: rad, tail1: rad, tail2: rad, rudder1: rad, rudder2: rad}

# A job's parameter, turbulence or signal of the same name replaces any of these.
# The centre of gravity is in chords of 6.6 m, and the wind is in body axes.
defaults: {mass: 120000, centre_aft: 0.23, centre_up: 0, density: 1.225, wind_u: 0, wind_v: 0, wind_w: 0}
definitions:
  aileron: (aileron1 + aileron2)/2
  tail: (tail1 + tail2)/2
  rudder: (rudder1 + rudder2)/2
  # The motion through the air.
  airspeed: sqrt((u - wind_u)^2 + (v - wind_v)^2 + (w - wind_w)^2)
  attack: atan2(w - wind_w, u - wind_u)
  sideslip: asin((v - wind_v)/airspeed)
  pressure_force: 260*density*airspeed^2/2
  # Lift and drag coefficients. The lift curve is straight up to the stall, and a cubic beyond.
  stall: 14.5*pi/180
  beyond: min(max(attack, stall), 0.4)
  wing_lift: 5.5*(min(attack, stall) + 11.5*pi/180) - 768.5*(beyond^3 - stall^3) + 609.2*(beyond^2 - stall^2) - 155.2*(beyond - stall)
  tail_lift: 3.1*64/260*(attack - 0.25*(attack + 11.5*pi/180) + tail + 1.3*q*24.8/airspeed)
  lift: wing_lift + tail_lift
  drag: 0.13 + 0.07*(5.5*attack + 0.654)^2
  # Forces in body axes.
  force_x: pressure_force*(lift*sin(attack) - drag*cos(attack))
  force_y: pressure_force*(0.24*rudder - 1.6*sideslip)
  force_z: -pressure_force*(lift*cos(attack) + drag*sin(attack))
  thrust1: 120000*9.81*throttle1
  thrust2: 120000*9.81*throttle2
  # Moments about the centre of gravity.
  arm_x: 6.6*(centre_aft - 0.12)
  arm_z: 6.6*centre_up
  rolling: 6.6*pressure_force*(6.6/airspeed*(5*r - 11*p) - 1.4*sideslip - 0.6*aileron + 0.22*rudder) - arm_z*force_y
  pitching: -pressure_force*(6.6*0.59 + 24.8*tail_lift) + arm_z*force_x - arm_x*force_z + (1.9 + arm_z)*(thrust1 + thrust2)
  yawing: 6.6*pressure_force*((1 - 12*attack/pi)*sideslip + 6.6/airspeed*(1.7*p - 11.5*r) - 0.63*rudder) + arm_x*force_y + 7.94*(thrust1 - thrust2)
  # Angular momentum for each kg, and what is left of the moments to change it.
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
