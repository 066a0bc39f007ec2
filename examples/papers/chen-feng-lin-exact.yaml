# The monthly and weekly Asian calls of Chen, Feng and Lin, geometric and then arithmetic.
name: asian
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
method: fourier
contracts:
  - {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6, includeSpot: true, average: geometric}
  - {type: asian, option: call, strike: 100, maturity: 0.5, dates: 26, includeSpot: true, average: geometric}
  - {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6, includeSpot: true}
  - {type: asian, option: call, strike: 100, maturity: 0.5, dates: 26, includeSpot: true}
