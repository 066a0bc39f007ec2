"""Compares random American options under Black-Scholes with QuantLib's QdFp engine.

Usage: americans.py [CONTRACTS [SEED [TOLERANCE]]], from the root of the checkout. It needs
Debian's quantlib-python, and exits with 1 if a price is further off than its stated error.
"""

import json
import math
import os
import random
import statistics
import subprocess
import sys
import tempfile

import QuantLib as ql

STRIKE = 100
TODAY = ql.Date(1, 1, 2025)

# Where exercise is immediate the engine is often about this far from the payoff.
PEER_ERROR = 1e-6


class Contract:
    """A call or a put that may be worth exercising early."""

    def __init__(self, dice):
        self.side = dice.choice([1, -1, -1])
        self.sigma = dice.uniform(0.1, 0.6)
        self.days = dice.choice([7, 30, 91, 182, 365, 365, 730, 1825])
        self.deviation = self.sigma * math.sqrt(self.days / 365)
        gained, lost = dice.uniform(0.005, 0.1), dice.choice([0, dice.uniform(0, 0.08)])
        self.rate, self.dividend = (lost, gained) if self.side > 0 else (gained, lost)

    def price(self, spot, scheme):
        count = ql.Actual365Fixed()
        volatility = ql.BlackConstantVol(TODAY, ql.NullCalendar(), self.sigma, count)
        process = ql.BlackScholesMertonProcess(
            ql.QuoteHandle(ql.SimpleQuote(spot)),
            ql.YieldTermStructureHandle(ql.FlatForward(TODAY, self.dividend, count)),
            ql.YieldTermStructureHandle(ql.FlatForward(TODAY, self.rate, count)),
            ql.BlackVolTermStructureHandle(volatility),
        )
        option = ql.VanillaOption(
            ql.PlainVanillaPayoff(self.side, STRIKE), ql.AmericanExercise(TODAY, TODAY + self.days)
        )
        option.setPricingEngine(ql.QdFpAmericanEngine(process, scheme))
        return option.NPV()

    def boundary(self):
        """Returns today's boundary, as its distance from the strike in log-price."""
        waits, exercises = 0, 6
        scheme = ql.QdFpAmericanEngine.accurateScheme()
        for _ in range(20):
            middle = (waits + exercises) / 2
            spot = STRIKE * math.exp(self.side * middle)
            if self.price(spot, scheme) - self.side * (spot - STRIKE) > PEER_ERROR:
                waits = middle
            else:
                exercises = middle
        return waits

    def draw_spot(self, dice):
        """Two in five lie 0.001 to 0.3 deviations from the boundary, mostly where one waits."""
        if dice.random() < 0.4:
            gap = dice.choice([1, -1, -1, -1]) * 10 ** dice.uniform(-3, -0.5) * self.deviation
            return STRIKE * math.exp(self.side * (self.boundary() + gap))
        return STRIKE * math.exp(dice.choice([0, 1, 1, 1]) * dice.uniform(-1.5, 1.5) * self.deviation)

    def job(self, spot, tolerance):
        return {
            "model": {"type": "black-scholes", "sigma": self.sigma},
            "market": {"spot": spot, "rate": self.rate, "dividend": self.dividend},
            "contract": {
                "type": "american",
                "option": "call" if self.side > 0 else "put",
                "strike": STRIKE,
                "maturity": self.days / 365,
            },
            "method": {"type": "fourier", "tolerance": tolerance},
        }


def price_by_saltus(jobs):
    with tempfile.NamedTemporaryFile("w", suffix=".yaml") as file:
        file.write("\n---\n".join(map(json.dumps, jobs)))
        file.flush()
        command = [os.environ.get("SALTUS", "./saltus"), "price", file.name, "--format", "json"]
        run = subprocess.run(command + ["--threads", "1"], stdout=subprocess.PIPE, check=False)
    return json.loads(run.stdout)


def main(count=500, seed=None, tolerance=1e-4):
    seed = random.randrange(10**9) if seed is None else int(seed)
    dice = random.Random(seed)
    ql.Settings.instance().evaluationDate = TODAY
    jobs, drawn = [], []
    for _ in range(int(count)):
        contract = Contract(dice)
        spot = contract.draw_spot(dice)
        jobs.append(contract.job(spot, float(tolerance)))
        drawn.append((contract, spot))
    results = price_by_saltus(jobs)
    gaps, shares, repeated = [], [], 0
    for job, (contract, spot), result in zip(jobs, drawn, results, strict=True):
        peer = contract.price(spot, ql.QdFpAmericanEngine.highPrecisionScheme())
        if abs(result["price"] - peer) > result["numericalError"] + PEER_ERROR:
            # Over several years even that scheme can be 1e-5 off; this one is six times slower.
            peer = contract.price(spot, ql.QdFpTanhSinhIterationScheme(20, 50, 1e-13))
            repeated += 1
        gaps.append(abs(result["price"] - peer))
        shares.append(gaps[-1] / (result["numericalError"] + PEER_ERROR))
        if shares[-1] > 1:
            print(f"{result['price']} ± {result['numericalError']} against {peer}: {json.dumps(job)}")
    print(f"seed {seed}: {sum(share > 1 for share in shares)} of {len(jobs)} outside their errors")
    print(f"priced again with more of QuantLib's nodes: {repeated}")
    print(f"largest share of an error: {max(shares):.2f}")
    print(f"difference: median {statistics.median(gaps):.1e}, largest {max(gaps):.1e}")
    print(f"missed the tolerance: {sum(not result['reachedTolerance'] for result in results)}")
    return int(max(shares) > 1)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
