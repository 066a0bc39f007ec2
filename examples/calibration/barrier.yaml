# A down-and-out call under the model of the chain beside this file. Fit it first:
#   saltus calibrate examples/calibration/chain.csv --model cgmy --output examples/calibration/fitted.yaml
name: down-and-out
model: fitted.yaml
market: {spot: 100, rate: 0.04, dividend: 0.01}
contract: {type: barrier, option: call, strike: 100, maturity: 1, dates: 52, lower: 85}
