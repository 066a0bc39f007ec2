# Table II of Ballotta and Kyriakou, set I. Each comment is their reference price, good to 1e-4.
name: set-1
model: {type: cgmy, C: 0.5, G: 2, M: 3.5, Y: 0.5}
market: {spot: 100, rate: 0.04}
method: {type: monte-carlo, tolerance: 2e-3}
contracts:
  - {type: european, option: put, strike: 80, maturity: 1} # 6.3037
  - {type: european, option: put, strike: 90, maturity: 1} # 9.6597
  - {type: european, option: put, strike: 100, maturity: 1} # 14.0691
  - {type: european, option: put, strike: 110, maturity: 1} # 19.5655
  - {type: european, option: put, strike: 120, maturity: 1} # 26.0513
  - {type: asian, option: call, strike: 80, maturity: 1, dates: 12, includeSpot: true} # 23.0533
  - {type: asian, option: call, strike: 90, maturity: 1, dates: 12, includeSpot: true} # 15.5249
  - {type: asian, option: call, strike: 100, maturity: 1, dates: 12, includeSpot: true} # 9.6434
  - {type: asian, option: call, strike: 110, maturity: 1, dates: 12, includeSpot: true} # 5.8405
  - {type: asian, option: call, strike: 120, maturity: 1, dates: 12, includeSpot: true} # 3.6888
  - {type: barrier, option: call, strike: 80, maturity: 1, dates: 12, upper: 130} # 8.8650
  - {type: barrier, option: call, strike: 90, maturity: 1, dates: 12, upper: 130} # 5.2601
  - {type: barrier, option: call, strike: 100, maturity: 1, dates: 12, upper: 130} # 2.6325
  - {type: barrier, option: call, strike: 110, maturity: 1, dates: 12, upper: 130} # 0.9894
  - {type: barrier, option: call, strike: 120, maturity: 1, dates: 12, upper: 130} # 0.1959
