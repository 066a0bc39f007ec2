# A down-and-out call under the model and in the market of the chain beside this file. Fit it first:
#   saltus calibrate examples/calibration/chain.csv --output examples/calibration/fitted.yaml
name: down-and-out
model: fitted.yaml
market: fitted.yaml
contract: {type: barrier, option: call, strike: 100, maturity: 1, dates: 52, lower: 85}
