# Table II of Ballotta and Kyriakou, set II. Each comment is their reference price, good to 1e-4.
name: set-2
model: {type: cgmy, C: 0.1, G: 2, M: 3.5, Y: 1.5}
market: {spot: 100, rate: 0.04}
method: {type: monte-carlo, tolerance: 2e-3}
contracts:
  - {type: european, option: put, strike: 80, maturity: 1} # 7.0254
  - {type: european, option: put, strike: 90, maturity: 1} # 10.9517
  - {type: european, option: put, strike: 100, maturity: 1} # 15.8165
  - {type: european, option: put, strike: 110, maturity: 1} # 21.5315
  - {type: european, option: put, strike: 120, maturity: 1} # 27.9847
  - {type: asian, option: call, strike: 80, maturity: 1, dates: 12, includeSpot: true} # 23.1589
  - {type: asian, option: call, strike: 90, maturity: 1, dates: 12, includeSpot: true} # 16.2348
  - {type: asian, option: call, strike: 100, maturity: 1, dates: 12, includeSpot: true} # 10.9197
  - {type: asian, option: call, strike: 110, maturity: 1, dates: 12, includeSpot: true} # 7.1342
  - {type: asian, option: call, strike: 120, maturity: 1, dates: 12, includeSpot: true} # 4.5866
  - {type: barrier, option: call, strike: 80, maturity: 1, dates: 12, upper: 130} # 4.9206
  - {type: barrier, option: call, strike: 90, maturity: 1, dates: 12, upper: 130} # 2.7331
  - {type: barrier, option: call, strike: 100, maturity: 1, dates: 12, upper: 130} # 1.2983
  - {type: barrier, option: call, strike: 110, maturity: 1, dates: 12, upper: 130} # 0.4734
  - {type: barrier, option: call, strike: 120, maturity: 1, dates: 12, upper: 130} # 0.0944
