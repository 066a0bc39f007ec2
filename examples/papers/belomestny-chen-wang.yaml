# The three options of Belomestny, Chen and Wang, with their samplers and then with the default one.
# Compare the detail sampleDeviation, which --format json shows.
- name: cgmy-call-paper # 19.8129488
  model: {type: cgmy, C: 1, G: 5, M: 5, Y: 0.5}
  market: {spot: 100, rate: 0.1}
  contract: {type: european, option: call, strike: 100, maturity: 1}
  method: {type: fourier-sampling, source: random, paths: 100000,
           damping: 4.5, alpha: 0.49, theta: 0.4}
- name: nig-put-paper # 4.5898092
  model: {type: nig, alpha: 15, beta: -5, delta: 0.5}
  market: {spot: 100, rate: 0.05, dividend: 0.02}
  contract: {type: european, option: put, strike: 100, maturity: 0.5}
  method: {type: fourier-sampling, source: random, paths: 100000,
           damping: -9.3, density: laplace, theta: 2.4}
- name: cgmy-barrier-paper # 1.2266283
  model: {type: cgmy, C: 1, G: 5, M: 5, Y: 1.5}
  market: {spot: 100, rate: 0.1}
  contract: {type: barrier, option: call, strike: 100, maturity: 2, dates: [1], lower: 95, upper: 105}
  method: {type: fourier-sampling, source: random, paths: 100000,
           damping: [0, 1.06], alpha: 1.5, theta: [0.9, 0.25]}
- name: cgmy-call
  model: {type: cgmy, C: 1, G: 5, M: 5, Y: 0.5}
  market: {spot: 100, rate: 0.1}
  contract: {type: european, option: call, strike: 100, maturity: 1}
  method: {type: fourier-sampling, source: random, paths: 100000}
- name: nig-put
  model: {type: nig, alpha: 15, beta: -5, delta: 0.5}
  market: {spot: 100, rate: 0.05, dividend: 0.02}
  contract: {type: european, option: put, strike: 100, maturity: 0.5}
  method: {type: fourier-sampling, source: random, paths: 100000}
- name: cgmy-barrier
  model: {type: cgmy, C: 1, G: 5, M: 5, Y: 1.5}
  market: {spot: 100, rate: 0.1}
  contract: {type: barrier, option: call, strike: 100, maturity: 2, dates: [1], lower: 95, upper: 105}
  method: {type: fourier-sampling, source: random, paths: 100000}
