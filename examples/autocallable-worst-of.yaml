# A three-year note on the worst of five assets, observed each quarter, with a put that knocks in on
# any of 756 daily closes. With six factors a path has 4,536 dimensions.
name: autocallable-worst-of
model:
  type: factor
  factors:
    - {type: nig, alpha: 14, beta: -5, delta: 0.3}
    - {type: nig, alpha: 20, beta: -2, delta: 0.35}
    - {type: nig, alpha: 18, beta: -3, delta: 0.4}
    - {type: variance-gamma, sigma: 0.14, nu: 0.1, theta: -0.05}
    - {type: kou, sigma: 0.1, lambda: 3, pUp: 0.4, etaUp: 25, etaDown: 18}
    - {type: black-scholes, sigma: 0.15}
  loadings:
    - [1.0, 1, 0, 0, 0, 0]
    - [1.1, 0, 1, 0, 0, 0]
    - [0.9, 0, 0, 1, 0, 0]
    - [1.2, 0, 0, 0, 1, 0]
    - [0.8, 0, 0, 0, 0, 1]
market:
  rate: 0.03
  assets:
    - {name: Bank, spot: 42, dividend: 0.03}
    - {name: Chips, spot: 180}
    - {name: Food, spot: 67, dividend: 0.02}
    - {name: Oil, spot: 95, dividend: 0.04}
    - {name: Pharma, spot: 120, dividend: 0.015}
contract:
  type: autocallable
  maturity: 3
  dates: 12
  notional: 100
  autocallLevel: 100%
  nonCallDates: 1
  coupon: 3%
  couponBarrier: 70%
  memory: true
  knockInBarrier: 60%
  knockInDates: 756
method: {type: monte-carlo, tolerance: 0.1}
