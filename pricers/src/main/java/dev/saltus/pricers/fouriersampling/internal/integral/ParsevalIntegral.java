package dev.saltus.pricers.fouriersampling.internal.integral;

import dev.saltus.api.payoff.PayoffTransform.Condition;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** A term under one valuation: its value is factor × ∫ exp(log(R, u)) du, for any R in a region. */
public final class ParsevalIntegral {
  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  /** Seconds; a dimension costs about two. */
  private static final double COST_PER_EXPONENT = 1.5e-7;

  private final PriceTerm term;
  private final JointLaw law;
  private final double factor;
  private final DampingRegion region;

  public ParsevalIntegral(PriceTerm term, Valuation valuation) {
    this.term = term;
    this.law = new JointLaw(term, valuation);
    this.factor = term.factor().applyAsDouble(valuation);
    List<Condition> conditions = new ArrayList<>(term.kernel().region());
    conditions.addAll(law.region());
    this.region = new DampingRegion(term.dimensions(), conditions);
  }

  public PriceTerm term() {
    return term;
  }

  public int dimensions() {
    return term.dimensions();
  }

  public double factor() {
    return factor;
  }

  public DampingRegion region() {
    return region;
  }

  public JointLaw law() {
    return law;
  }

  /**
   * Returns the log of the integrand. Its real part is even in the frequency, and its phase odd.
   */
  public Complex log(double[] damping, double[] frequency) {
    return term.kernel()
        .log(damping, frequency)
        .add(law.log(damping, frequency))
        .subtract(dimensions() * LOG_TWO_PI);
  }

  /** Returns the log of the modulus at frequency 0, its peak for a payoff of one sign. */
  public double logPeak(double[] damping) {
    return log(damping, new double[dimensions()]).getReal();
  }

  /** Returns about how many seconds one value takes. */
  public double cost() {
    return COST_PER_EXPONENT * (law.size() + 2 * dimensions());
  }
}
