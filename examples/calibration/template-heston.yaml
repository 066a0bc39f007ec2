# A start for fitting Heston's model plus jumps that make up the rest of a surface. Vanillas hardly tell the two apart,
# so hold the dynamics that you believe in. The one piece with no end stands for a piece for each expiry.
#   saltus calibrate CHAIN --model examples/calibration/template-heston.yaml --fix 'models[0].kappa=0.5,models[0].xi=0.8'
model:
  type: sum
  models:
    - {type: heston, v0: 0.018, kappa: 0.5, theta: 0.06, xi: 0.8, rho: -0.9}
    - type: piecewise
      pieces:
        - model:
            type: jump-mixture
            weights: [0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001]
