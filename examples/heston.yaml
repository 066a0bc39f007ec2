# Ten years, with the Feller condition broken. Fang and Oosterlee give 22.318945791.
name: heston-call
model: {type: heston, v0: 0.0175, kappa: 1.5768, theta: 0.0398, xi: 0.5751, rho: -0.5711}
market: {spot: 100, rate: 0}
contract: {type: european, option: call, strike: 100, maturity: 10}
greeks: [delta, gamma, v0]
