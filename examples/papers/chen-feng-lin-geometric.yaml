# Chen, Feng and Lin, section 4.2: the geometric Asian calls, 3.604561644590 and 3.698573792717.
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contracts:
  - {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6, includeSpot: true, average: geometric}
  - {type: asian, option: call, strike: 100, maturity: 0.5, dates: 26, includeSpot: true, average: geometric}
method: {type: fourier}
