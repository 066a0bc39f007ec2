package dev.saltus.pricers.fouriersampling;

import dev.saltus.api.payoff.PayoffTransform.Condition;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** A term under one valuation: its value is factor × ∫ exp(log(R, u)) du, for any R in a region. */
final class Integral {
  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  private final Term term;
  private final JointLaw law;
  private final double factor;
  private final Region region;

  Integral(Term term, Valuation valuation) {
    this.term = term;
    this.law = new JointLaw(term, valuation);
    this.factor = term.factor().applyAsDouble(valuation);
    List<Condition> conditions = new ArrayList<>(term.kernel().region());
    conditions.addAll(law.region());
    this.region = new Region(term.dimensions(), conditions);
  }

  Term term() {
    return term;
  }

  int dimensions() {
    return term.dimensions();
  }

  double factor() {
    return factor;
  }

  Region region() {
    return region;
  }

  JointLaw law() {
    return law;
  }

  /**
   * Returns the log of the integrand. Its real part is even in the frequency, and its phase odd.
   */
  Complex log(double[] damping, double[] frequency) {
    return term.kernel()
        .log(damping, frequency)
        .add(law.log(damping, frequency))
        .subtract(dimensions() * LOG_TWO_PI);
  }

  /** Returns the log of the modulus at frequency 0, its peak for a payoff of one sign. */
  double logPeak(double[] damping) {
    return log(damping, new double[dimensions()]).getReal();
  }

  /** Returns about how many seconds one value takes. */
  double cost() {
    return 1.5e-7 * (law.size() + 2 * dimensions());
  }
}
