# Bermudan puts with ten dates of exercise, and their Greeks.
name: bermudan-black-scholes
model: {type: black-scholes, sigma: 0.2}
market: {spot: 100, rate: 0.1}
contract: {type: bermudan, option: put, strike: 110, maturity: 1, dates: 10}
method: fourier
greeks: [delta, gamma, sigma]
---
name: bermudan-cgmy
model: {type: cgmy, C: 1, G: 5, M: 5, Y: 1.5}
market: {spot: 100, rate: 0.1}
contract: {type: bermudan, option: put, strike: 80, maturity: 1, dates: 10}
method: fourier
greeks: [delta, gamma, Y]
