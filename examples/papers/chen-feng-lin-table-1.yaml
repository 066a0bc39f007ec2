# Chen, Feng and Lin, Table 1: the bias of linear interpolation falls fourfold as the intervals double.
# The price is 3.7193379844, and the biases are 8.8e-3, 2.2e-3, 5.7e-4 and 1.4e-4.
---
name: 16 intervals
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6, includeSpot: true}
method:
  type: monte-carlo
  paths: 16384000
  source: random
  sampler: {type: inversion, inverter: hilbert, interpolation: linear, points: 16}
  construction: sequential
  controls: [geometric-asian]
---
name: 32 intervals
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6, includeSpot: true}
method:
  type: monte-carlo
  paths: 16384000
  source: random
  sampler: {type: inversion, inverter: hilbert, interpolation: linear, points: 32}
  construction: sequential
  controls: [geometric-asian]
---
name: 64 intervals
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6, includeSpot: true}
method:
  type: monte-carlo
  paths: 16384000
  source: random
  sampler: {type: inversion, inverter: hilbert, interpolation: linear, points: 64}
  construction: sequential
  controls: [geometric-asian]
---
name: 128 intervals
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6, includeSpot: true}
method:
  type: monte-carlo
  paths: 16384000
  source: random
  sampler: {type: inversion, inverter: hilbert, interpolation: linear, points: 128}
  construction: sequential
  controls: [geometric-asian]
