# The put of Ballotta and Kyriakou's Figure 1, set I, by each sampler. Its price is 14.0691.
- name: inversion
  model: {type: cgmy, C: 0.5, G: 2, M: 3.5, Y: 0.5}
  market: {spot: 100, rate: 0.04}
  contract: {type: european, option: put, strike: 100, maturity: 1}
  method:
    type: monte-carlo
    sampler: inversion
    source: random
    controls: none
    smoothing: none
    paths: 100000
- name: subordination
  model: {type: cgmy, C: 0.5, G: 2, M: 3.5, Y: 0.5}
  market: {spot: 100, rate: 0.04}
  contract: {type: european, option: put, strike: 100, maturity: 1}
  method:
    type: monte-carlo
    sampler: subordination
    source: random
    controls: none
    smoothing: none
    paths: 100000
- name: poirot-tankov
  model: {type: cgmy, C: 0.5, G: 2, M: 3.5, Y: 0.5}
  market: {spot: 100, rate: 0.04}
  contract: {type: european, option: put, strike: 100, maturity: 1}
  method:
    type: monte-carlo
    sampler: poirot-tankov
    source: random
    controls: none
    smoothing: none
    paths: 100000
- name: acceptance-rejection
  model: {type: cgmy, C: 0.5, G: 2, M: 3.5, Y: 0.5}
  market: {spot: 100, rate: 0.04}
  contract: {type: european, option: put, strike: 100, maturity: 1}
  method:
    type: monte-carlo
    sampler: acceptance-rejection
    source: random
    controls: none
    smoothing: none
    paths: 100000
- name: madan-yor
  model: {type: cgmy, C: 0.5, G: 2, M: 3.5, Y: 0.5}
  market: {spot: 100, rate: 0.04}
  contract: {type: european, option: put, strike: 100, maturity: 1}
  method:
    type: monte-carlo
    sampler: {type: madan-yor, threshold: 1e-4}
    source: random
    controls: none
    smoothing: none
    paths: 100000
- name: rosinski
  model: {type: cgmy, C: 0.5, G: 2, M: 3.5, Y: 0.5}
  market: {spot: 100, rate: 0.04}
  contract: {type: european, option: put, strike: 100, maturity: 1}
  method:
    type: monte-carlo
    sampler: {type: rosinski, terms: 200}
    source: random
    controls: none
    smoothing: none
    paths: 100000
