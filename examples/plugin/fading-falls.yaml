# Needs the plugin in this folder: saltus price fading-falls.yaml --plugins target
name: asian-under-an-additive-model
model: {type: fading-falls, sigma: 0.15, rate: 1.5, eta: 12}
market: {spot: 100, rate: 0.05}
contract: {type: asian, option: call, strike: 100, maturity: 1, dates: 12}
method: {type: monte-carlo, paths: 65536, controls: lower-bound}
