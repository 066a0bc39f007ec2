# The Asian and lookback calls of Dingeç and Hörmann's Table 3, on 250 dates.
name: daily
model:
  type: generalized-hyperbolic
  lambda: 1.5
  alpha: 189.3
  beta: -5.71
  delta: 0.0062
  mu: 0.001
  horizon: 1/250
  measure: esscher
market: {spot: 100, rate: 0.05}
method: fourier
contracts:
  - {type: asian, option: call, strike: 90, maturity: 1, dates: 250}
  - {type: asian, option: call, strike: 100, maturity: 1, dates: 250}
  - {type: asian, option: call, strike: 110, maturity: 1, dates: 250}
  - {type: lookback, option: call, strike: 110, maturity: 1, dates: 250}
  - {type: lookback, option: call, strike: 120, maturity: 1, dates: 250}
  - {type: lookback, option: call, strike: 130, maturity: 1, dates: 250}
