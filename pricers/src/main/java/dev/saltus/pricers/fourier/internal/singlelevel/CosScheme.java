package dev.saltus.pricers.fourier.internal.singlelevel;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.law.ChernoffBound;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.fourier.internal.scheme.SpectralFilter;
import dev.saltus.pricers.internal.Convergence;
import dev.saltus.pricers.internal.SchemeValue;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;

/**
 * Values a {@link SingleLevelContract} by the cosine series of its density on an interval, with a
 * {@link SpectralFilter} and twice the terms at each level. The series serves only the bounded part
 * of the profile; an atom and the slope at infinity are exact.
 */
public final class CosScheme implements Scheme {

  /** Shorter series can agree by accident; the longest takes 8 MB. */
  private static final int FEWEST_TERMS = 128;

  private static final int MOST_TERMS = 1 << 20;

  /** Seconds for each exponent of each coefficient. */
  private static final double COST_PER_TERM = 3e-7;

  /** Keeps an interval around a law that hardly moves. */
  private static final double LEAST_WIDTH = 1e-9;

  /** In log-price: the first series must already follow the exponential in the payoff. */
  private static final double WIDEST_CELL = 0.2;

  /** The interval, and the density's coefficients on it, times half its width. */
  private static final class Series {
    final double lower;
    final double width;
    final double[] coefficients;

    Series(double lower, double width, int terms) {
      this.lower = lower;
      this.width = width;
      this.coefficients = new double[terms];
    }

    double frequency(int k) {
      return Math.PI * k / width;
    }
  }

  private final Function<Valuation, SingleLevelContract> reduction;
  private final SingleLevelContract base;
  private final double chance;
  private final double leastCutoff;
  private final int fewest;
  private final Map<Integer, Series> shared = new HashMap<>();

  public CosScheme(
      Function<Valuation, SingleLevelContract> reduction, Valuation valuation, ErrorBudget budget) {
    double tailError = budget.tailError();
    this.reduction = reduction;
    this.base = reduction.apply(valuation);
    this.chance = tailError / Math.max(4 * amplitude(base), 4 * tailError);
    double width = blank(base.level().law(), 0).width;
    this.leastCutoff = SpectralFilter.leastCutoff(base.level().law(), 0);
    int terms =
        (int) Math.min(width * Math.max(1 / WIDEST_CELL, leastCutoff / Math.PI / 4), MOST_TERMS);
    this.fewest = Math.max(FEWEST_TERMS, 2 * Integer.highestOneBit(terms));
    if (levels() < Convergence.FEWEST) {
      throw new UnsupportedJob(
          "a cosine series needs thin tails on both sides, and not too many dates");
    }
  }

  @Override
  public int levels() {
    return Scheme.doublings(
        fewest, Math.min(MOST_TERMS, BUDGET / (COST_PER_TERM * base.level().terms())));
  }

  @Override
  public double cost() {
    return 16 * fewest * COST_PER_TERM * base.level().terms();
  }

  @Override
  public SchemeValue value(Valuation valuation, int level) {
    SingleLevelContract contract = reduction.apply(valuation);
    CharacteristicFunction law = contract.level().law();
    Series series =
        law.equals(base.level().law())
            ? shared.computeIfAbsent(level, unused -> series(law, fewest << level))
            : series(law, fewest << level);
    double slope = contract.payoff().finalSlope();
    Profile bounded = contract.payoff().plus(Profile.linear(0, -slope));
    double value =
        slope * contract.level().mean() + law.atom() * bounded.value(contract.level().unit());
    for (LinearPiece piece : LinearPiece.split(bounded)) {
      value += integral(contract, series, piece);
    }
    double size = amplitude(contract) + Math.abs(slope) * contract.level().mean();
    double rounding = 32 * contract.level().blur(Math.min(series.width, 30)) * size;
    double cutoff = series.frequency(series.coefficients.length);
    Complex log = law.log(Complex.ofCartesian(cutoff / 2, 0));
    double spikeMass = log.exp().subtract(law.atom()).abs();
    return new SchemeValue(
        value,
        4 * chance * amplitude(contract) + rounding,
        unresolved(contract, cutoff, 2 * log.getImaginary() / cutoff, spikeMass),
        leastCutoff > 0 || SpectralFilter.isRough(spikeMass));
  }

  @Override
  public PriceBounds bounds() {
    return base.bounds();
  }

  private static double amplitude(SingleLevelContract contract) {
    Profile payoff = contract.payoff();
    PriceBounds range = PriceBounds.range(payoff.plus(Profile.linear(0, -payoff.finalSlope())));
    return Math.max(-range.lower(), range.upper());
  }

  /** Returns a series of zeros on the interval that holds the law. */
  private Series blank(CharacteristicFunction law, int terms) {
    ChernoffBound tails = ChernoffBound.tilted(law, 0);
    double below = tails.reach(-1, chance) + LEAST_WIDTH;
    double above = tails.reach(1, chance) + LEAST_WIDTH;
    return new Series(tails.mean() - below, below + above, terms);
  }

  private Series series(CharacteristicFunction law, int terms) {
    Series series = blank(law, terms);
    double[] coefficients = series.coefficients;
    double atomMass = law.atom();
    coefficients[0] = (1 - atomMass) / 2;
    for (int k = 1; k < terms; k++) {
      double u = series.frequency(k);
      Complex log = law.log(Complex.ofCartesian(u, 0));
      double whole = Math.exp(log.getReal()) * Math.cos(log.getImaginary() - u * series.lower);
      double atom = atomMass == 0 ? 0 : atomMass * Math.cos(u * series.lower);
      coefficients[k] = (whole - atom) * Math.exp(SpectralFilter.log((double) k / terms));
    }
    return series;
  }

  /** Returns the integral of one piece against the series. */
  private static double integral(SingleLevelContract contract, Series series, LinearPiece piece) {
    double from = Math.max(contract.level().logOf(piece.from()) - series.lower, 0);
    double to = Math.min(contract.level().logOf(piece.to()) - series.lower, series.width);
    if (from >= to) {
      return 0;
    }
    double shares = piece.slope() * contract.level().unit();
    double atFrom = shares == 0 ? 0 : shares * Math.exp(series.lower + from);
    double atTo = shares == 0 ? 0 : shares * Math.exp(series.lower + to);
    double sum = 0;
    for (int k = series.coefficients.length - 1; k > 0; k--) {
      double u = series.frequency(k);
      sum +=
          series.coefficients[k]
              * (primitive(piece.constant(), atTo, u, to)
                  - primitive(piece.constant(), atFrom, u, from));
    }
    sum += series.coefficients[0] * (piece.constant() * (to - from) - atTo * Math.expm1(from - to));
    return 2 * sum / series.width;
  }

  /** Returns a primitive of (cash + a multiple of exp(y)) cos(uy), given that multiple's value. */
  private static double primitive(double cash, double shares, double u, double y) {
    double sin = Math.sin(u * y);
    return cash * sin / u + shares * (Math.cos(u * y) + u * sin) / (1 + u * u);
  }

  /**
   * Returns what digitals pay on the mass that rounding or the filter may put on the wrong side.
   */
  private static double unresolved(
      SingleLevelContract contract, double cutoff, double spike, double spikeMass) {
    double total = 0;
    for (Profile.Leg leg : contract.payoff().legs()) {
      if (leg.digital() && leg.strike() > 0) {
        double k = contract.level().logOf(leg.strike());
        double mass = SpectralFilter.blurs(k - spike, cutoff) ? spikeMass : 0;
        mass += Math.abs(k) <= contract.level().blur(k) ? contract.level().law().atom() : 0;
        total += Math.abs(leg.quantity()) * (mass + contract.level().blur(k) * cutoff);
      }
    }
    return total;
  }
}
