package dev.saltus.pricers.fourier;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.law.ChernoffBound;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;

/**
 * Values a {@link LevelLaw} by the cosine series of its density on an interval, with a {@link
 * Filter} and twice the terms at each level. The series serves only the bounded part of the
 * profile; an atom and the slope at infinity are exact.
 */
final class CosScheme implements Scheme {
  private static final int FEWEST = 128;
  private static final int MOST = 1 << 20;
  private static final double COST_PER_TERM = 3e-7;
  private static final double LEAST_WIDTH = 1e-9;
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

  private final Function<Valuation, LevelLaw> reduction;
  private final LevelLaw base;
  private final double chance;
  private final double leastCutoff;
  private final int fewest;
  private final Map<Integer, Series> shared = new HashMap<>();

  CosScheme(Function<Valuation, LevelLaw> reduction, Valuation valuation, double tailError) {
    this.reduction = reduction;
    this.base = reduction.apply(valuation);
    this.chance = tailError / Math.max(4 * amplitude(base), 4 * tailError);
    double width = blank(base.law(), 0).width;
    this.leastCutoff = Filter.leastCutoff(base.law(), 0);
    int terms = (int) Math.min(width * Math.max(1 / WIDEST_CELL, leastCutoff / Math.PI / 4), MOST);
    this.fewest = Math.max(FEWEST, 2 * Integer.highestOneBit(terms));
    if (levels() < Convergence.FEWEST) {
      throw new Objection("a cosine series needs thin tails on both sides, and not too many dates");
    }
  }

  @Override
  public SchemeKind kind() {
    return SchemeKind.COS;
  }

  @Override
  public int levels() {
    return Scheme.doublings(fewest, Math.min(MOST, BUDGET / (COST_PER_TERM * base.terms())));
  }

  @Override
  public double cost() {
    return 16 * fewest * COST_PER_TERM * base.terms();
  }

  @Override
  public Reading value(Valuation valuation, int level) {
    LevelLaw contract = reduction.apply(valuation);
    CharacteristicFunction law = contract.law();
    Series series =
        law.equals(base.law())
            ? shared.computeIfAbsent(level, unused -> series(law, fewest << level))
            : series(law, fewest << level);
    double slope = contract.payoff().finalSlope();
    Profile bounded = contract.payoff().plus(Profile.linear(0, -slope));
    double value = slope * contract.mean() + law.atom() * bounded.value(contract.unit());
    for (Piece piece : Piece.split(bounded)) {
      value += integral(contract, series, piece);
    }
    double size = amplitude(contract) + Math.abs(slope) * contract.mean();
    double rounding = 32 * contract.blur(Math.min(series.width, 30)) * size;
    double cutoff = series.frequency(series.coefficients.length);
    Complex log = law.log(Complex.ofCartesian(cutoff / 2, 0));
    double spikeMass = log.exp().subtract(law.atom()).abs();
    return new Reading(
        value,
        4 * chance * amplitude(contract) + rounding,
        unresolved(contract, cutoff, 2 * log.getImaginary() / cutoff, spikeMass),
        leastCutoff > 0 || Filter.isRough(spikeMass));
  }

  @Override
  public Bounds bounds() {
    return base.bounds();
  }

  private static double amplitude(LevelLaw contract) {
    Profile payoff = contract.payoff();
    Bounds range = Bounds.range(payoff.plus(Profile.linear(0, -payoff.finalSlope())));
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
    coefficients[0] = (1 - law.atom()) / 2;
    for (int k = 1; k < terms; k++) {
      double u = series.frequency(k);
      Complex log = law.log(Complex.ofCartesian(u, 0));
      double whole = Math.exp(log.getReal()) * Math.cos(log.getImaginary() - u * series.lower);
      double atom = law.atom() == 0 ? 0 : law.atom() * Math.cos(u * series.lower);
      coefficients[k] = (whole - atom) * Math.exp(Filter.log((double) k / terms));
    }
    return series;
  }

  /** Returns the integral of one piece against the series. */
  private static double integral(LevelLaw contract, Series series, Piece piece) {
    double from = Math.max(contract.logOf(piece.from()) - series.lower, 0);
    double to = Math.min(contract.logOf(piece.to()) - series.lower, series.width);
    if (from >= to) {
      return 0;
    }
    double shares = piece.slope() * contract.unit();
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
      LevelLaw contract, double cutoff, double spike, double spikeMass) {
    double total = 0;
    for (Profile.Leg leg : contract.payoff().legs()) {
      if (leg.digital() && leg.strike() > 0) {
        double k = contract.logOf(leg.strike());
        double mass = Filter.blurs(k - spike, cutoff) ? spikeMass : 0;
        mass += Math.abs(k) <= contract.blur(k) ? contract.law().atom() : 0;
        total += Math.abs(leg.quantity()) * (mass + contract.blur(k) * cutoff);
      }
    }
    return total;
  }
}
