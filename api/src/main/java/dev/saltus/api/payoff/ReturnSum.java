package dev.saltus.api.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * A profile of a sum with one term for each period between the only asset's dates, paid at
 * maturity: the level is {@code constant + Σ term(S(t_k) / S(t_{k−1}))}. Variance swaps and
 * cliquets have this form.
 *
 * @param constant what the finished periods add
 * @param lastFixing the price from which the first period starts; if empty, today's
 * @param term what a period adds
 * @param profile what is paid as a function of the sum
 */
@Experimental
public record ReturnSum(double constant, OptionalDouble lastFixing, Term term, Profile profile)
    implements LevelTrait {
  /** What one period adds to the sum. */
  public sealed interface Term {
    /** Returns the term of a period over which the log-price moves so far. */
    double value(double logReturn);
  }

  /** The square of the period's log-return. */
  public record SquaredLogReturn() implements Term {
    @Override
    public double value(double logReturn) {
      return logReturn * logReturn;
    }
  }

  /**
   * A profile of the period's gross return, the price at its end over that at its start.
   *
   * @param profile in which an unchanged price is a level of 1
   */
  public record GrossReturn(Profile profile) implements Term {
    @Override
    public double value(double logReturn) {
      return profile.value(Math.exp(logReturn));
    }
  }

  /** Checks the numbers. */
  public ReturnSum {
    Checks.finite("constant", constant);
    lastFixing.ifPresent(price -> Checks.positive("lastFixing", price));
  }

  @Override
  public void levels(Paths paths, double[] out) {
    double spot = paths.spot(0);
    double start = Math.log(lastFixing.orElse(spot) / spot);
    Arrays.fill(out, 0, paths.count(), constant);
    for (int date = 0; date < paths.dates(); date++) {
      double[] after = paths.logReturns(0, date);
      double[] before = paths.logReturns(0, Math.max(date - 1, 0));
      for (int i = 0; i < paths.count(); i++) {
        out[i] += term.value(after[i] - (date == 0 ? start : before[i]));
      }
    }
  }
}
