package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;

/**
 * A variance swap, as far as it is known today.
 *
 * @param start the price from which the next return runs
 * @param pastSquares the sum of the squared returns so far
 * @param weight of a squared return in the realised variance
 */
record SwapTerms(
    double start, double pastSquares, double weight, double notional, double varianceStrike) {
  static SwapTerms of(Spec swap, double spot) {
    double[] past = DrawnTerms.numbers(swap, "pastFixings");
    double[] dates = DrawnTerms.times(swap, "dates");
    double squares = 0;
    for (int i = 1; i < past.length; i++) {
      squares += Math.pow(Math.log(past[i] / past[i - 1]), 2);
    }
    // A new swap that lists today has its initial fixing there, which ends no return.
    int returns = dates.length + (past.length > 0 || dates[0] == 0 ? past.length - 1 : 0);
    return new SwapTerms(
        past.length > 0 ? past[past.length - 1] : spot,
        squares,
        annualization(swap) / returns,
        DrawnTerms.number(swap, "notional", 1),
        Math.pow(DrawnTerms.number(swap, "volatilityStrike"), 2));
  }

  static double annualization(Spec swap) {
    return DrawnTerms.number(
        swap,
        "annualization",
        DrawnTerms.times(swap, "dates").length / DrawnTerms.number(swap, "maturity"));
  }

  double payment(double realisedVariance) {
    return notional * (realisedVariance - varianceStrike);
  }
}
