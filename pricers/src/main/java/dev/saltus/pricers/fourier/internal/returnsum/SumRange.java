package dev.saltus.pricers.fourier.internal.returnsum;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.numerics.contour.LawQuadrature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * The interval of strikes on which puts on a sum of terms are needed, and are not 0.
 *
 * @param origins for each distinct period, its terms' share of the lowest strike
 * @param lowest the sum lies below it never, or with a chance that is lost in rounding
 * @param length from there to the highest strike, or more
 */
record SumRange(List<Double> origins, double lowest, double length) {
  /** Over the length, the lattice damps by exp(−7): that magnifies rounding by only 1,100. */
  static final double DAMPING = 7;

  /** The chance below the lowest strike is exp(−34). */
  private static final double LOG_ODDS = 34;

  /** The rates θ that Chernoff's bound tries: 0.25, 0.4, 0.64 and so on to 1,900. */
  private static final double[] RATES =
      DoubleStream.iterate(0.25, rate -> 1.6 * rate).limit(20).toArray();

  /** A range shorter than a return of 100% is not worth a search. */
  private static final double SHORT = 1;

  /** Stands for the length of a range that is empty. */
  private static final double SHORTEST = 1e-9;

  static SumRange of(
      PeriodTerm term,
      List<Period> periods,
      Function<CharacteristicFunction, LawQuadrature> laws,
      double highest) {
    double least = term.range().lower();
    int count = periods.stream().mapToInt(Period::count).sum();
    SumRange best = from(Collections.nCopies(periods.size(), least), periods, highest, SHORTEST);
    if (best.length <= SHORT) {
      return best;
    }
    List<double[]> transforms =
        periods.stream().map(period -> transform(term, period, laws.apply(period.law()))).toList();
    for (int i = 0; i < RATES.length && count > 0; i++) {
      List<Double> origins = new ArrayList<>();
      for (double[] transform : transforms) {
        origins.add(-(Math.log(transform[i]) + LOG_ODDS / count) / RATES[i]);
      }
      // The tail must fall faster than the damping magnifies it.
      SumRange range = from(origins, periods, highest, DAMPING / RATES[i]);
      best = Double.isFinite(range.lowest) && range.length < best.length ? range : best;
    }
    return best;
  }

  private static SumRange from(
      List<Double> origins, List<Period> periods, double highest, double shortest) {
    double lowest = 0;
    for (int p = 0; p < periods.size(); p++) {
      lowest += periods.get(p).count() * origins.get(p);
    }
    return new SumRange(origins, lowest, Math.max(highest - lowest, shortest));
  }

  /** Returns E[exp(−θ × term)] for each rate. */
  private static double[] transform(PeriodTerm term, Period period, LawQuadrature law) {
    double[] sums = new double[RATES.length];
    law.visit(
        period.cuts(term),
        x -> 0,
        (x, mass) -> {
          double value = term.value(x + period.drift());
          for (int i = 0; i < RATES.length; i++) {
            sums[i] += Math.abs(mass) * Math.exp(-RATES[i] * value);
          }
        });
    return sums;
  }
}
