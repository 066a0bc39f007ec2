# A start for fitting Heston's model plus jumps that make up the rest of a surface. Vanillas hardly tell the two apart,
# so hold the dynamics that you believe in. Give it a knot at each of your chain's expiries, as a date or in years.
#   saltus calibrate CHAIN --model examples/calibration/template-heston.yaml --fix 'models[0].kappa=0.5,models[0].xi=0.8'
model:
  type: sum
  models:
    - {type: heston, v0: 0.018, kappa: 0.5, theta: 0.06, xi: 0.8, rho: -0.9}
    - type: piecewise
      pieces:
        - until: 1/52
          model:
            type: jump-mixture
            weights: [0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001]
        - until: 1/12
          model:
            type: jump-mixture
            weights: [0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001]
        - until: 0.25
          model:
            type: jump-mixture
            weights: [0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001]
        - until: 0.5
          model:
            type: jump-mixture
            weights: [0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001]
        - until: 1
          model:
            type: jump-mixture
            weights: [0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001]
        - model:
            type: jump-mixture
            weights: [0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001]
