# Chen, Feng and Lin, Table 2: their four schemes on 1,024,000 paths.
# The prices are 3.7193379844 (monthly) and 3.8016777526 (weekly).
---
name: monthly MC
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6, includeSpot: true}
method:
  type: monte-carlo
  paths: 1024000
  source: random
  sampler: {type: inversion, inverter: hilbert, interpolation: linear, points: 1024}
  construction: sequential
  controls: none
---
name: monthly RQMC
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6, includeSpot: true}
method:
  type: monte-carlo
  paths: 1024000
  source: {type: sobol, scramble: digital-shift, replicates: 10}
  sampler: {type: inversion, inverter: hilbert, interpolation: linear, points: 1024}
  construction: sequential
  controls: none
---
name: monthly MC-CV
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6, includeSpot: true}
method:
  type: monte-carlo
  paths: 1024000
  source: random
  sampler: {type: inversion, inverter: hilbert, interpolation: linear, points: 1024}
  construction: sequential
  controls: [geometric-asian]
---
name: monthly RQMC-CV
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6, includeSpot: true}
method:
  type: monte-carlo
  paths: 1024000
  source: {type: sobol, scramble: digital-shift, replicates: 10}
  sampler: {type: inversion, inverter: hilbert, interpolation: linear, points: 1024}
  construction: sequential
  controls: [geometric-asian]
---
name: weekly MC
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 26, includeSpot: true}
method:
  type: monte-carlo
  paths: 1024000
  source: random
  sampler: {type: inversion, inverter: hilbert, interpolation: linear, points: 1024}
  construction: sequential
  controls: none
---
name: weekly RQMC
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 26, includeSpot: true}
method:
  type: monte-carlo
  paths: 1024000
  source: {type: sobol, scramble: digital-shift, replicates: 10}
  sampler: {type: inversion, inverter: hilbert, interpolation: linear, points: 1024}
  construction: sequential
  controls: none
---
name: weekly MC-CV
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 26, includeSpot: true}
method:
  type: monte-carlo
  paths: 1024000
  source: random
  sampler: {type: inversion, inverter: hilbert, interpolation: linear, points: 1024}
  construction: sequential
  controls: [geometric-asian]
---
name: weekly RQMC-CV
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 26, includeSpot: true}
method:
  type: monte-carlo
  paths: 1024000
  source: {type: sobol, scramble: digital-shift, replicates: 10}
  sampler: {type: inversion, inverter: hilbert, interpolation: linear, points: 1024}
  construction: sequential
  controls: [geometric-asian]
