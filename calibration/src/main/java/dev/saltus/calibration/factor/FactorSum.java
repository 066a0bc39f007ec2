package dev.saltus.calibration.factor;

import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.LinearCombination;
import dev.saltus.api.model.LinearCombination.Term;
import dev.saltus.calibration.factor.FactorSpace.Law;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.numbers.complex.Complex;

/**
 * One asset's log-return in a factor model: its own factor plus multiples of copies of a common
 * one.
 */
final class FactorSum {
  private final Law own;
  private final Law common;
  private final double[] loadings;

  /**
   * Scales standardised loadings so that the common share of the variance is their squared length.
   */
  FactorSum(Law own, Law common, RealVector standardised) {
    this.own = own;
    this.common = common;
    double variance = own.cumulants().variance() / (1 - standardised.dotProduct(standardised));
    this.loadings =
        standardised.mapMultiply(Math.sqrt(variance / common.cumulants().variance())).toArray();
  }

  double[] loadings() {
    return loadings.clone();
  }

  /** Returns the cumulants over a year, the drifts included. */
  Cumulants yearly() {
    return Arrays.stream(loadings)
        .mapToObj(common.cumulants()::scaled)
        .reduce(own.cumulants(), Cumulants::plus);
  }

  Complex centredExponent(double u) {
    Complex sum = own.centredExponent(u);
    for (double loading : loadings) {
      sum = sum.add(common.centredExponent(loading * u));
    }
    return sum;
  }

  /** Returns the sum as a process. */
  LevyModel model() {
    Stream<Term> shared =
        Arrays.stream(loadings).mapToObj(loading -> Term.of(loading, common.model()));
    return LinearCombination.of(Stream.concat(Stream.of(Term.of(1, own.model())), shared).toList());
  }
}
