package dev.saltus.variancereduction.average;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.law.LogReturnSum;
import dev.saltus.numerics.special.ComplexMath;
import dev.saltus.variancereduction.internal.YearlyMoments;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The law of a proxy Y = Σ v log(price / spot), alone and jointly with each price. Its transform is
 * a product over the independent steps, times that of a {@link ClockedPart} if there are clocks.
 * Immutable.
 */
final class ProxyLaw {
  // The work in table steps, for each step of each factor or asset: of an option on exp(Y), and of
  // a lower bound.
  private static final double OPTION_COST = 2000;
  private static final double BOUND_COST = 3000;

  /**
   * The second moments of Y, as far as a first guess needs them.
   *
   * @param withLogPrices its covariances, by asset and date
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only read, and never compared.
  record Covariances(double variance, double[][] withLogPrices) {}

  private final Increments increments;
  private final LogReturnSum independent;
  private final @Nullable ClockedPart clocked;

  private ProxyLaw(Increments increments, Weights weights, @Nullable ClockedPart clocked) {
    this.increments = increments;
    this.independent = new LogReturnSum(increments, weights);
    this.clocked = clocked;
  }

  /** Returns the law, unless several assets run on clocks. */
  static Optional<ProxyLaw> of(Valuation valuation, Weights weights) {
    ClockedSteps steps = valuation.clockedSteps().orElse(null);
    if (steps == null) {
      return valuation.increments().map(increments -> new ProxyLaw(increments, weights, null));
    }
    return steps.assets() == 1
        ? Optional.of(new ProxyLaw(steps.calendar(), weights, new ClockedPart(steps, weights)))
        : Optional.empty();
  }

  /** Returns the law of Y alone. */
  CharacteristicFunction marginal() {
    return clocked == null ? independent : clocked.wholeLaw();
  }

  /** Returns the law of the part of Y that moves by independent steps. */
  LogReturnSum independentPart() {
    return independent;
  }

  /** Returns the certain part of an asset's log-return over the step to a date. */
  double drift(int asset, int date) {
    return clocked == null ? increments.drift(asset, date) : clocked.drift(date);
  }

  /** Returns the cone of {@link #logMoment}; a clock declares none. */
  double cone() {
    return clocked == null ? independent.cone() : 0;
  }

  /** Returns the work for the mean of an option on exp(Y). */
  double optionCost() {
    return OPTION_COST * increments.dates() * increments.factors()
        + (clocked == null ? 0 : clocked.optionCost());
  }

  /** Returns the work for a lower bound. */
  double boundCost() {
    return BOUND_COST * increments.dates() * (increments.factors() + increments.assets())
        + (clocked == null ? 0 : clocked.boundCost());
  }

  Covariances covariances() {
    double[][] withLogPrices = new double[increments.assets()][increments.dates()];
    double variance = clocked == null ? 0 : clocked.addCovariances(withLogPrices[0]);
    YearlyMoments yearly = new YearlyMoments();
    for (int factor = 0; factor < increments.factors(); factor++) {
      double covariance = 0;
      for (int date = 0; date < increments.dates(); date++) {
        StepLaw step = increments.law(date, factor);
        double exposure = independent.exposure(date, factor);
        double share = exposure * Math.pow(yearly.of(step).width(), 2) * step.time();
        covariance += share;
        variance += share * exposure;
        for (int asset = 0; asset < withLogPrices.length; asset++) {
          withLogPrices[asset][date] += increments.loading(asset, factor) * covariance;
        }
      }
    }
    return new Covariances(variance, withLogPrices);
  }

  /** Returns z for which every price times exp(zY) has a mean. */
  Strip jointStrip() {
    if (clocked != null) {
      return clocked.jointStrip();
    }
    Strip strip = independent.strip();
    for (int factor = 0; factor < increments.factors(); factor++) {
      for (int date = 0; date < increments.dates(); date++) {
        Strip own = increments.law(date, factor).strip();
        for (int asset = 0; asset < increments.assets(); asset++) {
          Strip moved = own.tilted(increments.loading(asset, factor));
          strip = strip.intersect(moved.scaled(independent.exposure(date, factor)));
        }
      }
    }
    return strip;
  }

  /**
   * Returns log E[(constant + Σ terms) exp(zY)], with Y measured from its shift. A term's steps up
   * to its date are tilted by the asset's loadings, so a running sum of the changes gives all terms
   * in one pass.
   *
   * @param logValues by asset and date, the log of a term whose steps are just their drifts
   * @param lengths by asset, how many dates there are up to its last term
   */
  Complex logMoment(Complex z, double constant, double[][] logValues, int[] lengths) {
    double[] changeRe = new double[lengths.length];
    double[] changeIm = new double[lengths.length];
    double[] clockRe = new double[increments.dates()];
    double[] clockIm = new double[increments.dates()];
    Complex onClocks =
        clocked == null ? Complex.ZERO : clocked.logMoments(z, logValues[0], clockRe, clockIm);
    double baseRe = onClocks.getReal();
    double baseIm = onClocks.getImaginary();
    ExponentialSum sum = new ExponentialSum();
    sum.add(Math.log(constant), 0);
    for (int date = 0; date < increments.dates(); date++) {
      for (int factor = 0; factor < increments.factors(); factor++) {
        Complex plain = independent.stepLogMgf(date, factor, z, 0);
        baseRe += plain.getReal();
        baseIm += plain.getImaginary();
        for (int asset = 0; asset < lengths.length; asset++) {
          double loading = increments.loading(asset, factor);
          if (date < lengths[asset] && loading != 0) {
            Complex tilted = independent.stepLogMgf(date, factor, z, loading);
            changeRe[asset] += tilted.getReal() - plain.getReal();
            changeIm[asset] += tilted.getImaginary() - plain.getImaginary();
          }
        }
      }
      for (int asset = 0; asset < lengths.length; asset++) {
        sum.add(
            logValues[asset][date] + changeRe[asset] + clockRe[date],
            changeIm[asset] + clockIm[date]);
      }
    }
    return sum.log().add(Complex.ofCartesian(baseRe, baseIm));
  }

  /**
   * A sum of complex exponentials, kept relative to its largest term so that it cannot overflow.
   */
  private static final class ExponentialSum {
    private double logScale = Double.NEGATIVE_INFINITY;
    private double re;
    private double im;

    void add(double logSize, double angle) {
      if (logSize == Double.NEGATIVE_INFINITY) {
        return;
      }
      if (logSize > logScale + 30) {
        double shrink = Math.exp(logScale - logSize);
        re *= shrink;
        im *= shrink;
        logScale = logSize;
      }
      double size = Math.exp(logSize - logScale);
      re += size * Math.cos(angle);
      im += size * Math.sin(angle);
    }

    Complex log() {
      return ComplexMath.log(re, im).add(logScale);
    }
  }
}
