package dev.saltus.api.clock;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LevyModel;
import java.util.Objects;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A Lévy process L on a {@link Clock} that shows I and has the noise M:
 *
 * <pre>X = scale × L(I) + leverage × M + drift × I.</pre>
 *
 * <p>L is independent of the clock, and leaves its own drift out. Immutable.
 */
@Experimental
public final class TimeChange {
  /** How a price is kept at its forward. */
  public enum Correction {
    /** By a drift on the clock, so that the price over its forward is a martingale. */
    CLOCK,
    /** By a certain factor for each date. Means are right, but there is no martingale. */
    CALENDAR
  }

  private final Clock clock;
  private final LevyModel process;
  private final double scale;
  private final double leverage;
  private final Correction correction;

  /** κ(scale), the exponent of the process at the power that a price takes. */
  private final double compensator;

  /** The drift plus that. Kept apart, the two leave no rounding in the exponent of a martingale. */
  private final double growth;

  private TimeChange(
      Clock clock, LevyModel process, double scale, double leverage, Correction correction) {
    this.clock = clock;
    this.process = process;
    this.scale = Checks.finite("scale", scale);
    this.leverage = Checks.finite("leverage", leverage);
    this.correction = correction;
    if (!process.strip().contains(scale)) {
      process.checkForward(scale);
      throw new InvalidInputException(
          "model",
          "no forward exists: the model on the clock must have a finite E[exp(zX)] at z = %s, but its strip is (%s, %s)"
              .formatted(
                  Checks.text(scale),
                  Checks.text(process.strip().lower()),
                  Checks.text(process.strip().upper())));
    }
    this.compensator = process.logMgf(scale);
    Checks.require(
        Double.isFinite(compensator), "model", compensator, "have a finite exponent at u = -i");
    this.growth =
        correction == Correction.CLOCK
            ? -clock.noiseExponent(leverage)
            : compensator + scale * process.drift();
  }

  /**
   * Returns a process on a clock, with a scale of 1.
   *
   * @throws InvalidInputException if E[exp(L)] is infinite
   */
  public static TimeChange of(
      LevyModel process, Clock clock, double leverage, Correction correction) {
    return new TimeChange(clock, process, 1, leverage, correction);
  }

  /**
   * Returns the time change whose scale and leverage are this one's times a factor of either sign,
   * with the drift that its correction then asks for.
   *
   * @throws InvalidInputException if the process has no exponential moment at that scale
   */
  public TimeChange scaled(double factor) {
    return factor == 1
        ? this
        : new TimeChange(clock, process, scale * factor, leverage * factor, correction);
  }

  /** Returns the clock. */
  public Clock clock() {
    return clock;
  }

  /** Returns L. */
  public LevyModel process() {
    return process;
  }

  /** Returns the multiple of L. */
  public double scale() {
    return scale;
  }

  /** Returns the multiple of the clock's noise. */
  public double leverage() {
    return leverage;
  }

  /** Returns the multiple of the clock's time. */
  public double drift() {
    return growth - compensator;
  }

  /**
   * Returns the drift of exp(X) for each unit of the clock's time. It is 0 for a martingale; else a
   * price's expected growth depends on the clock's rate.
   */
  public double excessDrift() {
    return growth + clock.noiseExponent(leverage);
  }

  /** Returns the a with E[exp(zX) | the clock] = exp(aI + z × leverage × M). */
  public Complex exponent(Complex z) {
    return process
        .logMgf(z.multiply(scale))
        .subtract(z.multiply(compensator))
        .add(z.multiply(growth));
  }

  /** Returns the same for a real z, or infinity if the process has no such moment. */
  public double exponent(double z) {
    return process.strip().contains(z * scale)
        ? process.logMgf(z * scale) - z * compensator + z * growth
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Takes a transform back over one step: returns log E[exp(zΔX + A + Bv′) | v], where A + Bv′ is
   * what comes later.
   */
  public AffineExponent back(double step, Complex z, AffineExponent later) {
    AffineExponent own = clock.transform(step, exponent(z), z.multiply(leverage), later.slope());
    return new AffineExponent(own.constant().add(later.constant()), own.slope());
  }

  /** Returns log E[exp(Σ z[k] ΔX(k))] over steps of these lengths, the first of them from today. */
  public Complex logMgf(double[] steps, Complex[] z) {
    AffineExponent later = AffineExponent.ZERO;
    for (int k = steps.length - 1; k >= 0; k--) {
      later = back(steps[k], z[k], later);
    }
    return later.at(clock.v0());
  }

  /** Returns whether that mean is finite for real z. */
  public boolean hasMoment(double[] steps, double[] z) {
    double b = 0;
    for (int k = steps.length - 1; k >= 0; k--) {
      double a = exponent(z[k]);
      if (!Double.isFinite(a) || !clock.hasMoment(steps[k], a, z[k] * leverage, b)) {
        return false;
      }
      if (k > 0) {
        b = clock.transform(steps[k], real(a), real(z[k] * leverage), real(b)).slope().getReal();
      }
    }
    return true;
  }

  private static Complex real(double x) {
    return Complex.ofCartesian(x, 0);
  }

  /**
   * Returns the law of Σ weights[k] ΔX(k) over steps of these lengths, the first of them from
   * today.
   */
  public CharacteristicFunction lawOfSum(double[] steps, double[] weights) {
    return TimeChangedLaw.of(this, steps, weights);
  }

  /** Returns the law of X at a time. */
  public CharacteristicFunction lawAt(double time) {
    return lawOfSum(new double[] {Checks.nonNegative("time", time)}, new double[] {1});
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeChange that
        && clock.equals(that.clock)
        && process.equals(that.process)
        && Double.compare(scale, that.scale) == 0
        && Double.compare(leverage, that.leverage) == 0
        && correction == that.correction;
  }

  @Override
  public int hashCode() {
    return Objects.hash(clock, process, scale, leverage, correction.name());
  }

  @Override
  public String toString() {
    return process + " on " + clock;
  }
}
