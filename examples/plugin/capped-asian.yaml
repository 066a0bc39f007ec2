# Needs the plugin in this folder: saltus price capped-asian.yaml --plugins target
name: capped-asian
model: {type: normal-tempered-stable, alpha: 15, beta: -5, delta: 0.15, index: 1.3}
market: {spot: 100, rate: 0.05}
contract: {type: capped-asian, strike: 100, cap: 140, maturity: 1, dates: 12}
method: {type: monte-carlo, tolerance: 1e-3}
