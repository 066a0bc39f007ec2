# A desk's trades on one underlying, with the book's value and Greeks as a total.
# Try a ladder of spots:  saltus price examples/book.yaml --set market.spot=90:110:10
name: desk
model: {type: nig, alpha: 15, beta: -5, delta: 0.5}
market:
  valuationDate: 2030-01-02
  spot: 100
  rate: [[0.5, 3%], [2, 4%]]
  dividends: [[2030-05-15, 1.2%]]
contracts: book.csv
greeks: [delta, gamma]
