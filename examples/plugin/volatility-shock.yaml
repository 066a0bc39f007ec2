# Needs the plugin in this folder: saltus price volatility-shock.yaml --plugins target
name: barrier-with-a-state
model: {type: volatility-shock, calm: 0.15, stressed: 0.4, rate: 0.8}
market: {spot: 100, rate: 0.05}
contract: {type: barrier, option: call, strike: 100, maturity: 1, dates: 12, lower: 85}
greeks: [delta, stressed]
---
name: far-asian-with-importance-sampling
model: {type: normal-tempered-stable, alpha: 15, beta: -5, delta: 0.15, index: 1.3}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 130, maturity: 1, dates: 12}
method: {type: monte-carlo, paths: 65536, importance: {type: leaning, lean: 6}}
