# Table II of Ballotta and Kyriakou: puts, Asian calls and up-and-out calls under two CGMY models.
name: set-i
model: {type: cgmy, C: 0.5, G: 2, M: 3.5, Y: 0.5}
market: {spot: 100, rate: 0.04}
method: fourier
contracts:
  - {type: european, option: put, strike: 80, maturity: 1}
  - {type: european, option: put, strike: 90, maturity: 1}
  - {type: european, option: put, strike: 100, maturity: 1}
  - {type: european, option: put, strike: 110, maturity: 1}
  - {type: european, option: put, strike: 120, maturity: 1}
  - {type: asian, option: call, strike: 80, maturity: 1, dates: 12, includeSpot: true}
  - {type: asian, option: call, strike: 90, maturity: 1, dates: 12, includeSpot: true}
  - {type: asian, option: call, strike: 100, maturity: 1, dates: 12, includeSpot: true}
  - {type: asian, option: call, strike: 110, maturity: 1, dates: 12, includeSpot: true}
  - {type: asian, option: call, strike: 120, maturity: 1, dates: 12, includeSpot: true}
  - {type: barrier, option: call, strike: 80, maturity: 1, dates: 12, upper: 130}
  - {type: barrier, option: call, strike: 90, maturity: 1, dates: 12, upper: 130}
  - {type: barrier, option: call, strike: 100, maturity: 1, dates: 12, upper: 130}
  - {type: barrier, option: call, strike: 110, maturity: 1, dates: 12, upper: 130}
  - {type: barrier, option: call, strike: 120, maturity: 1, dates: 12, upper: 130}
---
name: set-ii
model: {type: cgmy, C: 0.1, G: 2, M: 3.5, Y: 1.5}
market: {spot: 100, rate: 0.04}
method: fourier
contracts:
  - {type: european, option: put, strike: 80, maturity: 1}
  - {type: european, option: put, strike: 90, maturity: 1}
  - {type: european, option: put, strike: 100, maturity: 1}
  - {type: european, option: put, strike: 110, maturity: 1}
  - {type: european, option: put, strike: 120, maturity: 1}
  - {type: asian, option: call, strike: 80, maturity: 1, dates: 12, includeSpot: true}
  - {type: asian, option: call, strike: 90, maturity: 1, dates: 12, includeSpot: true}
  - {type: asian, option: call, strike: 100, maturity: 1, dates: 12, includeSpot: true}
  - {type: asian, option: call, strike: 110, maturity: 1, dates: 12, includeSpot: true}
  - {type: asian, option: call, strike: 120, maturity: 1, dates: 12, includeSpot: true}
  - {type: barrier, option: call, strike: 80, maturity: 1, dates: 12, upper: 130}
  - {type: barrier, option: call, strike: 90, maturity: 1, dates: 12, upper: 130}
  - {type: barrier, option: call, strike: 100, maturity: 1, dates: 12, upper: 130}
  - {type: barrier, option: call, strike: 110, maturity: 1, dates: 12, upper: 130}
  - {type: barrier, option: call, strike: 120, maturity: 1, dates: 12, upper: 130}
