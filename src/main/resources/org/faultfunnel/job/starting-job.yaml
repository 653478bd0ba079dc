# A starting job. Its manoeuvre, funnels, faults and limits are placeholders, and no data on your aircraft.
# docs/tutorial.md leads on from here, and docs/job-file.md explains every key.
format: 1
name: %1$s
duration: %2$s

%3$s
# What each output must follow, in its own unit. t is the time in seconds.
reference:
%4$s
controller:
  # Shares the effort among the inputs, and undoes the model's own gain.
  weight: pseudoinverse
%5$s
# Each input gets its own fault of each kind, which occurs in a run with this probability.
faults:
  - {actuator: %6$s, type: loss, probability: 0.02, time: {uniform: [0, %2$s]}}
  - {actuator: %6$s, type: decay, probability: 0.1, time: {uniform: [0, %2$s]}, remaining: {uniform: [0.3, 0.9]}}

sampling: {runs: 1000, seed: 1}

requirements:
  - name: The tracking error stays in its funnel
    holds: margin_0 > 0
    failure-probability: 0.05

# So far the loop is ideal, and its actuators have no stops. Fill in your hardware before you rely on a verdict.
# Behind servos and a delay, the controller also needs a low gain-limit. `check` names a stable one.
# limits: {%7$s}
# servos: [{actuator: %6$s, lag: 0.05, rate-limit: 1}]
# computer: {period: 0.02, delay: 0.02}
# sensors: [{state: %8$s, noise: 0.001}]
