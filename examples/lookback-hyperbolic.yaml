# A daily lookback call under the generalised hyperbolic fit of Dingeç and Hörmann,
# "New control variates for Lévy process models". Its price is 7.51178133.
name: lookback-hyperbolic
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
contract: {type: lookback, option: call, strike: 110, maturity: 1, dates: 250}
method: {type: monte-carlo, tolerance: 1e-3}
