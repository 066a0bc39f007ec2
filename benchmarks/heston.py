"""Prints the seconds that QuantLib needs for a Heston price, for `benchmarks/run compare`.

Usage: heston.py asian|barrier TOLERANCE. It prints the seconds, a price and that price's standard
error, and exits with 3 if Debian's quantlib-python is not installed.

Both contracts are monthly calls, on Sobol points and Andersen's QE scheme with its martingale
correction, one step a month. QuantLib states no error on Sobol points, so that is read from the
spread between successive blocks of them. The time of a block is then scaled by the 1/sqrt(N) law.
The scheme's bias is not held against it.
"""

import math
import statistics
import sys
import time

try:
    import QuantLib as ql
except ImportError:
    sys.exit(3)

SPOT, STRIKE, BARRIER, RATE, DIVIDEND, DATES = 100, 100, 90, 0.03, 0.01, 12
V0, KAPPA, THETA, XI, RHO = 0.04, 1.5, 0.05, 0.6, -0.7
TODAY = ql.Date(1, 1, 2025)
MONTHS = [TODAY + 30 * (month + 1) for month in range(DATES)]
CALL = ql.PlainVanillaPayoff(ql.Option.Call, STRIKE)
EXPIRY = ql.EuropeanExercise(MONTHS[-1])
BLOCK = 32768


def process():
    """Returns the model, on a count of actual days: one by months makes each step far slower."""
    days = ql.Actual360()
    rate, dividend = (
        ql.YieldTermStructureHandle(ql.FlatForward(TODAY, level, days))
        for level in (RATE, DIVIDEND)
    )
    spot = ql.QuoteHandle(ql.SimpleQuote(SPOT))
    return ql.HestonProcess(rate, dividend, spot, V0, KAPPA, THETA, XI, RHO)


def timed(option, engine):
    """Returns a price, and the processor's seconds for it."""
    option.setPricingEngine(engine)
    start = time.process_time()
    return option.NPV(), time.process_time() - start


def asian(blocks=8):
    """Returns the means of blocks, and the seconds for one, with the geometric control."""
    option = ql.DiscreteAveragingAsianOption(ql.Average.Arithmetic, 0.0, 0, MONTHS, CALL, EXPIRY)
    sums, seconds = [0.0], []
    for count in range(1, blocks + 1):
        # The engine starts from the first point each time, so a block is a difference of two runs.
        engine = ql.MCDiscreteArithmeticAPHestonEngine(
            process(),
            "lowdiscrepancy",
            requiredSamples=count * BLOCK,
            seed=1,
            timeSteps=DATES,
            controlVariate=True,
        )
        price, spent = timed(option, engine)
        sums.append(count * price)
        seconds.append(spent / count)
    return [after - before for before, after in zip(sums, sums[1:])], min(seconds)


def barrier(blocks=16):
    """The same for the down-and-out call, for which QuantLib has no engine under this model.

    The payoff is taken here on QuantLib's paths, and the time is that of its European engine.
    """
    uniforms = ql.UniformLowDiscrepancySequenceGenerator(2 * DATES, 1)
    paths = ql.GaussianSobolMultiPathGenerator(
        process(), ql.TimeGrid(1.0, DATES), ql.GaussianLowDiscrepancySequenceGenerator(uniforms)
    )

    def payoff():
        prices = paths.next().value()[0]
        paid = prices.back() - STRIKE
        alive = paid > 0 and all(prices.value(date) > BARRIER for date in range(1, DATES))
        return math.exp(-RATE) * paid if alive else 0.0

    means = [statistics.fmean(payoff() for _ in range(BLOCK)) for _ in range(blocks)]
    engine = ql.MCEuropeanHestonEngine(
        process(), "lowdiscrepancy", timeSteps=DATES, requiredSamples=2 * BLOCK, seed=1
    )
    return means, timed(ql.VanillaOption(CALL, EXPIRY), engine)[1] / 2


def main(contract, tolerance):
    ql.Settings.instance().evaluationDate = TODAY
    means, seconds = {"asian": asian, "barrier": barrier}[contract]()
    spread = statistics.stdev(means)
    needed = seconds * (spread / float(tolerance)) ** 2
    print(needed, statistics.fmean(means), spread / math.sqrt(len(means)))


if __name__ == "__main__":
    main(*sys.argv[1:])
