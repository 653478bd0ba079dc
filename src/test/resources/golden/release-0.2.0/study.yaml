name: Two gains at two drags
job: cart.yaml
cases:
  firm: {}
  soft: {set: {controller.definitions.gain: 3}}
sweep:
  model.defaults.drag: [1, 4]
sampling: {runs: 30}
