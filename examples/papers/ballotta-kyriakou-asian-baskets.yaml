# Ballotta and Kyriakou, Table IV: Asian baskets of Ford, Abbott and Baxter, with one common factor.
name: asian-basket
model:
  type: factor
  factors:
    - {type: cgmy, C: 0.4085, G: 5.9053, M: 16.4643, Y: 0.8999}
    - {type: cgmy, C: 2.7679, G: 5.767, M: 12.1599, Y: 0.8999}
    - {type: cgmy, C: 0.2422, G: 8.9598, M: 24.9805, Y: 0.8999}
    - {type: cgmy, C: 0.288, G: 11.0817, M: 29.8549, Y: 0.8999}
  loadings:
    - [1.0239, 1, 0, 0]
    - [0.6681, 0, 1, 0]
    - [0.7457, 0, 0, 1]
market:
  rate: 0.0336
  assets:
    - {name: F, spot: 5.2}
    - {name: ABT, spot: 57.58, dividend: 0.028}
    - {name: BAX, spot: 65.67, dividend: 0.015}
method: {type: monte-carlo, tolerance: 5e-5}
contracts:
  - {type: asian-basket, option: call, strike: 20, maturity: 1, dates: 12, includeSpot: true}
  - {type: asian-basket, option: call, strike: 30, maturity: 1, dates: 12, includeSpot: true}
  - {type: asian-basket, option: call, strike: 40, maturity: 1, dates: 12, includeSpot: true}
  - {type: asian-basket, option: call, strike: 50, maturity: 1, dates: 12, includeSpot: true}
