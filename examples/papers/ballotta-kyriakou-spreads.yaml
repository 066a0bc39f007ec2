# The spread calls of Ballotta and Kyriakou's Table IV: Abbott less Ford, with one common factor.
name: spread
model:
  type: factor
  factors:
    - {type: cgmy, C: 0.4085, G: 5.9053, M: 16.4643, Y: 0.8999}
    - {type: cgmy, C: 2.7679, G: 5.767, M: 12.1599, Y: 0.8999}
    - {type: cgmy, C: 0.2422, G: 8.9598, M: 24.9805, Y: 0.8999}
  loadings:
    - [1.0239, 1, 0]
    - [0.6681, 0, 1]
market:
  rate: 0.0336
  assets:
    - {name: F, spot: 5.2}
    - {name: ABT, spot: 57.58, dividend: 0.028}
method: fourier
contracts:
  - {type: spread, option: call, long: ABT, short: F, strike: 20, maturity: 1}
  - {type: spread, option: call, long: ABT, short: F, strike: 30, maturity: 1}
  - {type: spread, option: call, long: ABT, short: F, strike: 40, maturity: 1}
  - {type: spread, option: call, long: ABT, short: F, strike: 50, maturity: 1}
