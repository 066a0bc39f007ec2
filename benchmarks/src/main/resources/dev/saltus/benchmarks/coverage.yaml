# The jobs of the coverage study. Each one's true price comes from the method fourier.
---
name: "weekly Asian, tight"
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 26, includeSpot: true}
method: {type: monte-carlo, tolerance: 4e-5}
---
name: "weekly Asian, loose"
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 26, includeSpot: true}
method: {type: monte-carlo, tolerance: 0.05}
---
name: "monthly Asian, random"
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6, includeSpot: true}
method: {type: monte-carlo, tolerance: 1e-4, source: random}
---
name: "monthly Asian, plain"
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6, includeSpot: true}
method: {type: monte-carlo, tolerance: 0.05, source: random, controls: none, smoothing: none}
---
name: "Asian, 2048 paths"
model: {type: nig, alpha: 15, beta: -5, delta: 0.5}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 1, dates: 12}
method: {type: monte-carlo, paths: 2048, controls: [lower-bound]}
---
name: "Asian, 2048 random paths"
model: {type: nig, alpha: 15, beta: -5, delta: 0.5}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 1, dates: 12}
method: {type: monte-carlo, paths: 2048, source: random}
---
name: "Asian, far out"
model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 150, maturity: 0.5, dates: 6, includeSpot: true}
method: {type: monte-carlo, tolerance: 1e-6}
---
name: "Asian, M = 3.5"
model: {type: cgmy, C: 0.5, G: 2, M: 3.5, Y: 0.5}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 1, dates: 12, includeSpot: true}
method: {type: monte-carlo, tolerance: 2e-3}
---
name: "Asian, M = 2.5"
model: {type: cgmy, C: 0.5, G: 5, M: 2.5, Y: 0.5}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 1, dates: 12}
method: {type: monte-carlo, tolerance: 5e-3}
---
name: "Asian, M = 1.5"
model: {type: cgmy, C: 0.5, G: 5, M: 1.5, Y: 0.5}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 1, dates: 12}
method: {type: monte-carlo, tolerance: 1e-2}
---
name: "Asian, daily variance gamma"
model: {type: variance-gamma, sigma: 0.12, nu: 0.2, theta: -0.14}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 0.25, dates: 63}
method: {type: monte-carlo, tolerance: 2e-4}
---
name: "Asian put, Merton"
model: {type: merton, sigma: 0.15, lambda: 0.5, jumpMean: -0.1, jumpStd: 0.2}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: put, strike: 95, maturity: 1, dates: 12}
method: {type: monte-carlo, tolerance: 5e-4}
---
name: "floating Asian"
model: {type: kou, sigma: 0.15, lambda: 1, pUp: 0.3, etaUp: 20, etaDown: 10}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, floating: true, maturity: 1, dates: 12}
method: {type: monte-carlo, tolerance: 1e-3}
---
name: "European, loose"
model: {type: black-scholes, sigma: 0.2}
market: {spot: 100, rate: 0.05}
contract: {type: european, option: call, strike: 100, maturity: 1}
method: {type: monte-carlo, tolerance: 0.05}
---
name: "European, tight"
model: {type: nig, alpha: 15, beta: -5, delta: 0.5}
market: {spot: 100, rate: 0.05}
contract: {type: european, option: put, strike: 100, maturity: 0.5}
method: {type: monte-carlo, tolerance: 1e-4}
---
name: "European, far out"
model: {type: black-scholes, sigma: 0.2}
market: {spot: 100, rate: 0.05}
contract: {type: european, option: call, strike: 250, maturity: 1}
method: {type: monte-carlo, tolerance: 1e-6}
---
name: "European put, far out"
model: {type: variance-gamma, sigma: 0.12, nu: 0.2, theta: -0.14}
market: {spot: 100, rate: 0.05}
contract: {type: european, option: put, strike: 50, maturity: 0.25}
method: {type: monte-carlo, tolerance: 1e-6}
---
name: "European, M = 2.5"
model: {type: cgmy, C: 0.5, G: 5, M: 2.5, Y: 0.5}
market: {spot: 100, rate: 0.05}
contract: {type: european, option: call, strike: 120, maturity: 1}
method: {type: monte-carlo, tolerance: 2e-3}
---
name: "European, M = 1.5"
model: {type: cgmy, C: 0.5, G: 5, M: 1.5, Y: 0.5}
market: {spot: 100, rate: 0.05}
contract: {type: european, option: call, strike: 100, maturity: 1}
method: {type: monte-carlo, tolerance: 2e-3}
---
name: "digital"
model: {type: kou, sigma: 0.15, lambda: 1, pUp: 0.3, etaUp: 20, etaDown: 10}
market: {spot: 100, rate: 0.05}
contract: {type: digital, option: call, strike: 110, maturity: 0.5}
method: {type: monte-carlo, tolerance: 1e-4}
---
name: "up-and-out"
model: {type: cgmy, C: 0.5, G: 2, M: 3.5, Y: 0.5}
market: {spot: 100, rate: 0.05}
contract: {type: barrier, option: call, strike: 100, maturity: 1, dates: 12, upper: 130}
method: {type: monte-carlo, tolerance: 5e-3}
---
name: "double barrier with rebate"
model: {type: cgmy, C: 0.1, G: 2, M: 3.5, Y: 1.5}
market: {spot: 100, rate: 0.05}
contract: {type: barrier, option: call, strike: 100, maturity: 1, dates: 6, lower: 80, upper: 130, rebate: 2}
method: {type: monte-carlo, tolerance: 5e-3}
---
name: "up-and-in, far out"
model: {type: black-scholes, sigma: 0.2}
market: {spot: 100, rate: 0.05}
contract: {type: barrier, option: call, strike: 100, maturity: 1, dates: 6, upper: 200, knock: in}
method: {type: monte-carlo, tolerance: 1e-3}
---
name: "down-and-out, daily variance gamma"
model: {type: variance-gamma, sigma: 0.12, nu: 0.2, theta: -0.14}
market: {spot: 100, rate: 0.05}
contract: {type: barrier, option: call, strike: 100, maturity: 0.084, dates: 21, lower: 97}
method: {type: monte-carlo, tolerance: 3e-3}
---
name: "down-and-out, M = 2.5"
model: {type: cgmy, C: 0.5, G: 5, M: 2.5, Y: 0.5}
market: {spot: 100, rate: 0.05}
contract: {type: barrier, option: call, strike: 100, maturity: 1, dates: 6, lower: 80}
method: {type: monte-carlo, tolerance: 0.05}
---
name: "lookback"
model: {type: nig, alpha: 15, beta: -5, delta: 0.5}
market: {spot: 100, rate: 0.05}
contract: {type: lookback, option: call, strike: 110, maturity: 1, dates: 12}
method: {type: monte-carlo, tolerance: 1e-2}
---
name: "lookback, M = 1.5"
model: {type: cgmy, C: 0.5, G: 5, M: 1.5, Y: 0.5}
market: {spot: 100, rate: 0.05}
contract: {type: lookback, option: call, strike: 110, maturity: 1, dates: 6}
method: {type: monte-carlo, tolerance: 0.1}
---
name: "spread, deep in"
model:
  type: factor
  factors:
    - {type: cgmy, C: 0.4085, G: 5.9053, M: 16.4643, Y: 0.8999}
    - {type: cgmy, C: 2.7679, G: 5.767, M: 12.1599, Y: 0.8999}
    - {type: cgmy, C: 0.2422, G: 8.9598, M: 24.9805, Y: 0.8999}
  loadings: [[1.0239, 1, 0], [0.6681, 0, 1]]
market: {rate: 0.0336, assets: [{name: F, spot: 5.2}, {name: ABT, spot: 57.58, dividend: 0.028}]}
contract: {type: spread, option: call, long: ABT, short: F, strike: 20, maturity: 1}
method: {type: monte-carlo, tolerance: 1e-3}
---
name: "Fourier sampling, call"
model: {type: cgmy, C: 1, G: 5, M: 5, Y: 0.5}
market: {spot: 100, rate: 0.1}
contract: {type: european, option: call, strike: 100, maturity: 1}
method: {type: fourier-sampling, tolerance: 1e-3, source: random}
---
name: "Fourier sampling, the paper's density"
model: {type: nig, alpha: 15, beta: -5, delta: 0.5}
market: {spot: 100, rate: 0.05, dividend: 0.02}
contract: {type: european, option: put, strike: 100, maturity: 0.5}
method: {type: fourier-sampling, tolerance: 3e-3, source: random, density: laplace, theta: 3, damping: -9.3}
---
name: "Fourier sampling, variance gamma"
model: {type: variance-gamma, sigma: 0.12, nu: 0.2, theta: -0.14}
market: {spot: 100, rate: 0.05}
contract: {type: european, option: put, strike: 95, maturity: 0.1}
method: {type: fourier-sampling, tolerance: 1e-3}
---
name: "Fourier sampling, corridor"
model: {type: cgmy, C: 1, G: 5, M: 5, Y: 1.5}
market: {spot: 100, rate: 0.1}
contract: {type: barrier, option: call, strike: 100, maturity: 2, dates: [1], lower: 95, upper: 105}
method: {type: fourier-sampling, tolerance: 1e-3}
