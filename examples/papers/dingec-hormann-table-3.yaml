# Table 3 of Dingeç and Hörmann, "New control variates for Lévy process models": daily Asians and
# lookbacks, with the paper's controls on random numbers. For its columns G and S, add
#   --set 'method.controls=[levy-basket, brownian-basket]'   or   --set method.controls=brownian-twin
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
contracts:
  - {type: asian, option: call, strike: 90, maturity: 1, dates: 250}
  - {type: asian, option: call, strike: 100, maturity: 1, dates: 250}
  - {type: asian, option: call, strike: 110, maturity: 1, dates: 250}
  - {type: lookback, option: call, strike: 110, maturity: 1, dates: 250}
  - {type: lookback, option: call, strike: 120, maturity: 1, dates: 250}
  - {type: lookback, option: call, strike: 130, maturity: 1, dates: 250}
method:
  type: monte-carlo
  paths: 20000
  source: random
  controls: [brownian-twin, levy-basket, brownian-basket]
  smoothing: none
