# Every option on several assets. The first factor is common, and each asset has one of its own.
model:
  type: factor
  factors:
    - {type: nig, alpha: 12, beta: -4, delta: 0.3}
    - {type: variance-gamma, sigma: 0.15, nu: 0.2, theta: -0.05}
    - {type: black-scholes, sigma: 0.12}
    - {type: nig, alpha: 15, beta: -3, delta: 0.4}
  loadings: [[1, 1, 0, 0], [0.8, 0, 1, 0], [-0.3, 0, 0, 1]]
market:
  rate: 0.04
  assets:
    - {name: Steel, spot: 104, dividend: 0.02}
    - {name: Rail, spot: 98}
    - {name: Gold, spot: 100}
contracts:
  - {type: spread, option: call, strike: 5, maturity: 1, long: Steel, short: Rail}
  - {type: best-of, option: call, strike: 110, maturity: 1}
  - {type: worst-of, option: put, strike: 90, maturity: 1}
  - {type: basket, option: put, strike: 100, maturity: 1, weights: [0.5, 0.3, 0.2]}
  - {type: asian-basket, option: call, strike: 100, maturity: 1, dates: 12}
