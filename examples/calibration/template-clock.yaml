# A start for fitting normal inverse Gaussian jumps on a random clock. The clock's speed and the model's
# delta set the same thing, so hold one:
#   saltus calibrate CHAIN --model examples/calibration/template-clock.yaml --fix clock.v0=1
model:
  type: time-changed
  model: {type: nig, alpha: 15, beta: -6, delta: 0.5}
  clock: {type: cir, v0: 1, kappa: 1.5, theta: 1, xi: 1}
