# Every contract on one asset, as a new trade.
model: {type: nig, alpha: 15, beta: -5, delta: 0.5}
market: {spot: 100, rate: 0.05, dividend: 0.02}
contracts:
  - {type: european, option: call, strike: 100, maturity: 1}
  - {type: digital, option: put, strike: 90, maturity: 1}
  - {type: asian, option: call, strike: 100, maturity: 1, dates: 12}
  - {type: asian, option: put, floating: true, average: geometric, maturity: 1, dates: 12}
  - {type: barrier, option: call, strike: 100, maturity: 1, dates: 12, lower: 85, rebate: 1}
  - {type: barrier, option: put, strike: 100, maturity: 1, dates: 12, lower: 80, upper: 120, knock: in}
  - {type: lookback, option: call, strike: 105, maturity: 1, dates: 12}
  - {type: lookback, option: put, floating: true, maturity: 1, dates: 12}
  - {type: bermudan, option: put, strike: 105, maturity: 1, dates: 12}
  - {type: american, option: put, strike: 105, maturity: 1}
  - {type: cliquet, maturity: 3, dates: 12, notional: 100, localFloor: -3%, localCap: 5%, globalFloor: 0}
  - {type: variance-swap, volatilityStrike: 20%, maturity: 1, dates: 52, notional: 2500}
  - type: autocallable
    maturity: 2
    dates: 4
    notional: 100
    coupon: 4%
    couponBarrier: 80%
    memory: true
    knockInBarrier: 65%
