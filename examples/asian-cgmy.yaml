# The weekly Asian call of Chen, Feng and Lin. Its price is 3.8016777526.
name: asian-cgmy
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 26, includeSpot: true}
method: {type: monte-carlo, tolerance: 4e-5}
