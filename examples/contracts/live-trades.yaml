# Trades part of the way through their lives. Only the dates that lie ahead are listed.
model: {type: variance-gamma, sigma: 0.18, nu: 0.2, theta: -0.14}
market: {valuationDate: 2025-03-14, spot: 96, rate: [[0.5, 0.03], [2, 0.04]], dividend: 0.01}
contracts:
  - type: asian # it pays a week after its last fixing
    option: call
    strike: 100
    pastFixings: [103.2, 99.8]
    dates: [2025-03-31, 2025-04-30, 2025-05-30, 2025-06-30]
    maturity: 2025-07-07
  - {type: barrier, option: put, strike: 100, maturity: 2025-12-19, dates: 9, lower: 90, knock: in, touched: true}
  - {type: lookback, option: call, strike: 100, maturity: 2025-12-19, dates: 9, pastExtreme: 108.5}
  - type: cliquet
    notional: 100
    localFloor: 0
    localCap: 6%
    accrued: 4.1%
    lastFixing: 101.3
    dates: [2025-06-20, 2025-12-19]
    maturity: 2025-12-19
  - type: variance-swap
    volatilityStrike: 19%
    notional: 2500
    annualization: 12
    pastFixings: [100, 103.2, 99.8]
    dates: [2025-03-31, 2025-04-30, 2025-05-30, 2025-06-30]
    maturity: 2025-06-30
  - type: autocallable
    notional: 100
    initialLevels: [118]
    autocallLevel: [0.95, 0.9, 0.85]
    coupon: 3%
    couponBarrier: 85%
    memory: true
    missedCoupons: 1
    knockInBarrier: 70%
    knockInDates: 65
    dates: [2025-06-20, 2025-12-19, 2026-06-19]
    maturity: 2026-06-19
