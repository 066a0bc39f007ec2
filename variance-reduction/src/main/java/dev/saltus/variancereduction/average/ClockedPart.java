package dev.saltus.variancereduction.average;

import dev.saltus.api.clock.AffineExponent;
import dev.saltus.api.clock.Clock;
import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.numerics.law.Moments;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * What clocks add to the {@link ProxyLaw} of one asset. A price times exp(zY) has the exponent z ×
 * exposure on each step, plus 1 on the steps up to its date. Each step's transform depends on all
 * that follow it, so the work for all prices grows with the square of the dates. Immutable.
 */
final class ClockedPart {
  /** The work for one step of a clock's transform, in table steps. */
  private static final double STEP_COST = 80;

  /** About how often an integral and the searches before it ask for the transform. */
  private static final double NODES = 400;

  private final ClockedSteps steps;
  private final double[] exposures;
  private final CharacteristicFunction wholeLaw;

  /** The share of the whole law's shift that comes from the clocks, and not from the drifts. */
  private final double shift;

  ClockedPart(ClockedSteps steps, Weights weights) {
    this.steps = steps;
    this.exposures = weights.toCome(0);
    this.wholeLaw = steps.lawOfSum(0, exposures);
    double[] lengths = IntStream.range(0, steps.dates()).mapToDouble(steps::length).toArray();
    this.shift =
        IntStream.range(0, steps.clocks())
            .mapToDouble(clock -> steps.timeChange(0, clock).lawOfSum(lengths, exposures).shift())
            .sum();
  }

  /** Returns the law of Y, the steps in calendar time included. */
  CharacteristicFunction wholeLaw() {
    return wholeLaw;
  }

  double drift(int date) {
    return steps.drift(0, date);
  }

  double optionCost() {
    return NODES * STEP_COST * steps.clocks() * steps.dates();
  }

  double boundCost() {
    return optionCost() * (2 + steps.dates() / 2.0);
  }

  /**
   * Adds the covariance of Y with each log-price, and returns its variance, as if the clocks'
   * variance came evenly over time.
   */
  double addCovariances(double[] withLogPrices) {
    double years = IntStream.range(0, steps.dates()).mapToDouble(steps::length).sum();
    double yearly = 0;
    for (int clock = 0; clock < steps.clocks(); clock++) {
      yearly += Math.pow(Moments.of(steps.timeChange(0, clock).lawAt(years)).width(), 2) / years;
    }
    double covariance = 0;
    double variance = 0;
    for (int date = 0; date < exposures.length; date++) {
      double share = exposures[date] * yearly * steps.length(date);
      covariance += share;
      variance += share * exposures[date];
      withLogPrices[date] += covariance;
    }
    return variance;
  }

  /**
   * By Hölder's inequality, a price with a moment of order p times exp(zY) has a mean if z / (1 −
   * 1/p) is in Y's strip. That spares a search for each date.
   */
  Strip jointStrip() {
    return wholeLaw.strip().scaled(1 / (1 - 1 / steps.strip(0).upper()));
  }

  /**
   * Returns the clocks' term of log E[exp(zY)], and adds by how much it changes with each price as
   * a further factor. A date whose log-value is −∞ is left out.
   */
  Complex logMoments(Complex z, double[] logValues, double[] changeRe, double[] changeIm) {

    Complex total = z.multiply(-shift);
    for (int index = 0; index < steps.clocks(); index++) {
      TimeChange change = steps.timeChange(0, index);
      Clock clock = change.clock();
      AffineExponent plain = AffineExponent.ZERO;
      AffineExponent[] withPrice = new AffineExponent[exposures.length];
      int[] dates = new int[exposures.length];
      int open = 0;
      for (int step = exposures.length - 1; step >= 0; step--) {
        if (logValues[step] > Double.NEGATIVE_INFINITY) {
          dates[open] = step;
          withPrice[open++] = plain;
        }
        Complex power = z.multiply(exposures[step]);
        plain = change.back(steps.length(step), power, plain);
        if (open > 0) {
          takeBack(change, steps.length(step), power.add(1), withPrice, open);
        }
      }
      Complex base = plain.at(clock.v0());
      for (int term = 0; term < open; term++) {
        Complex gap = withPrice[term].at(clock.v0()).subtract(base);
        changeRe[dates[term]] += gap.getReal();
        changeIm[dates[term]] += gap.getImaginary();
      }
      total = total.add(base);
    }
    return total;
  }

  /** Does what {@link TimeChange#back} does for each of several, with one call of the process. */
  private static void takeBack(
      TimeChange change, double length, Complex power, AffineExponent[] later, int count) {
    Complex a = change.exponent(power);
    Complex k = power.multiply(change.leverage());
    for (int term = 0; term < count; term++) {
      AffineExponent own = change.clock().transform(length, a, k, later[term].slope());
      later[term] = new AffineExponent(own.constant().add(later[term].constant()), own.slope());
    }
  }
}
