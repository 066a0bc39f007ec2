package dev.saltus.pricers.fourier.internal.twoasset;

import dev.saltus.api.model.LinearCombination.Term;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.profile.PriceSum;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * An option on two prices of one date and a strike, written as known + quantity × E(A − B − C)⁺.
 * One of the three positive amounts is the strike; parity turns a basket or a spread, call or put,
 * into this form.
 *
 * @param law of the random parts of the amounts
 * @param means of A, B and C
 * @param quantity today's value of one unit of the option's payoff
 * @param known today's value of the rest
 */
public record TwoAssetOption(Law law, List<Double> means, double quantity, double known) {
  public static final Reduction<TwoAssetOption> REDUCTION =
      Reduction.ofSum(
          sum -> !sum.isOfOneAsset() && sum.optionOnTwoPrices().strike() != 0, TwoAssetOption::of);

  /** The splits of A that {@link #regret} tries, on each side of the ratio of B to C. */
  private static final int SPLITS = 4;

  private static final double SPLIT_RATIO = 1.5;

  /** Enough for a law of an hour. */
  private static final double HIGHEST_POWER = 1e5;

  /**
   * One independent factor, with A as numeraire. With loadings a, b and c in the amounts, it enters
   * the transform at byB × s + byC × t, where byB = a − b and byC = a − c.
   */
  record Factor(StepLaw law, double byB, double byC) {
    /** Returns the drift, for byB or byC, that leaves each amount with a mean of 1. */
    double compensation(double by) {
      return -law.logMgf(-by);
    }
  }

  /** The joint law of the amounts, each divided by its mean. */
  record Law(List<Factor> factors) {
    /** Returns the size of the drifts that cancel in the transform, and leave their rounding. */
    double drift() {
      return factors.stream()
          .mapToDouble(f -> Math.abs(f.compensation(f.byB)) + Math.abs(f.compensation(f.byC)))
          .sum();
    }

    /** Returns log E[A^(1+s+t) B^(−s) C^(−t)] for real powers; infinity outside the strips. */
    double logMoment(double s, double t) {
      double total = 0;
      for (Factor factor : factors) {
        double z = factor.byB * s + factor.byC * t;
        if (!factor.law.strip().contains(z)) {
          return Double.POSITIVE_INFINITY;
        }
        total += factor.law.logMgf(z);
        total -= s * factor.compensation(factor.byB) + t * factor.compensation(factor.byC);
      }
      return total;
    }

    /** Returns the law of Σ scale × factor, over the chosen factors. */
    StepLaw sum(ToDoubleFunction<Factor> scale, Predicate<Factor> chosen) {
      return StepLaw.sum(
          factors.stream()
              .filter(chosen)
              .map(f -> Term.of(scale.applyAsDouble(f), f.law))
              .toList());
    }
  }

  private record Amount(int asset, double mean) {
    double loading(Increments steps, int factor) {
      return asset < 0 ? 0 : steps.loading(asset, factor);
    }
  }

  /** Returns the form of a sum of two prices with one plain option, which can end either way. */
  private static TwoAssetOption of(Valuation valuation, PriceSum sum) {
    Profile.Leg leg = sum.optionOnTwoPrices();
    List<Amount> amounts = new ArrayList<>(List.of(new Amount(-1, -leg.strike())));
    sum.terms().forEach(term -> amounts.add(new Amount(term.asset(), term.mean())));
    int sign = amounts.stream().filter(amount -> amount.mean > 0).count() == 1 ? 1 : -1;
    amounts.sort(Comparator.comparing(amount -> sign * amount.mean < 0));
    Increments steps = Reduction.increments(valuation);
    int date = sum.terms().get(0).date();
    List<Factor> factors = new ArrayList<>();
    for (int f = 0; f < steps.factors(); f++) {
      double own = amounts.get(0).loading(steps, f);
      double byB = own - amounts.get(1).loading(steps, f);
      double byC = own - amounts.get(2).loading(steps, f);
      factors.add(new Factor(steps.lawOver(0, date, f).tilted(own), byB, byC));
    }
    double known = sum.payoff().constant() + sum.payoff().slope() * sum.mean();
    if (leg.type().sign() != sign) {
      known += leg.quantity() * leg.type().sign() * (sum.mean() - leg.strike());
    }
    return new TwoAssetOption(
        new Law(factors),
        amounts.stream().map(amount -> Math.abs(amount.mean)).toList(),
        leg.quantity(),
        known);
  }

  /** Returns log(mean of A / mean of B) for an index of 1, and with C for 2. */
  double logRatio(int index) {
    return Math.log(means.get(0) / means.get(index));
  }

  /**
   * Returns a bound on E(A − B − C)⁺ for any s and t at least 0: E[A^(1+s+t) B^(−s) C^(−t)] times
   * s^s t^t / (1+s+t)^(1+s+t), the least multiple of that power which is nowhere below the payoff.
   */
  double bound(double s, double t) {
    double logMultiple = logSelfPower(s) + logSelfPower(t) - logSelfPower(1 + s + t);
    return means.get(0)
        * Math.exp(law.logMoment(s, t) + s * logRatio(1) + t * logRatio(2) + logMultiple);
  }

  private static double logSelfPower(double x) {
    return x == 0 ? 0 : x * Math.log(x);
  }

  /** Returns what the option is worth if it is sure to be exercised. */
  double forwardValue() {
    return known + quantity * (means.get(0) - means.get(1) - means.get(2));
  }

  /**
   * Returns a bound on the distance from that value, E(B + C − A)⁺ in today's money. However A is
   * split in two, that is at most an option on B against one part plus one on C against the other.
   */
  double regret() {
    double odds = means.get(1) / means.get(2);
    double least = Double.POSITIVE_INFINITY;
    for (int k = -SPLITS; k <= SPLITS && means.get(0) > means.get(1) + means.get(2); k++) {
      double forC = 1 / (1 + odds * Math.pow(SPLIT_RATIO, k));
      least = Math.min(least, exchangeBound(1, 1 - forC) + exchangeBound(2, forC));
    }
    return Math.abs(quantity) * least;
  }

  /** Returns Chernoff's bound on the mean excess of B or C, by its index, over a share of A. */
  private double exchangeBound(int index, double share) {
    double least = Double.POSITIVE_INFINITY;
    for (double power = 2; power < HIGHEST_POWER; power *= 2) {
      double logMoment = index == 1 ? law.logMoment(-power, 0) : law.logMoment(0, -power);
      double log = logMoment - power * (logRatio(index) + Math.log(share));
      if (!(log < least)) {
        break;
      }
      least = log;
    }
    return share * means.get(0) * Math.exp(least);
  }

  /** Returns the mean of B over that of B + C. */
  double shareOfB() {
    return means.get(1) / (means.get(1) + means.get(2));
  }

  /** Returns about the deviation of log(A / (B + C)), from moments that exist with the forwards. */
  double width() {
    double s = shareOfB();
    double variance = 4 * law.logMoment(-s, s - 1) - 8 * law.logMoment(-s / 2, (s - 1) / 2);
    return Math.sqrt(Math.max(variance, Math.ulp(1.0)));
  }

  PriceBounds bounds() {
    double least = quantity * Math.max(means.get(0) - means.get(1) - means.get(2), 0);
    double most = quantity * means.get(0);
    return new PriceBounds(Math.min(least, most), Math.max(least, most)).plus(known);
  }
}
