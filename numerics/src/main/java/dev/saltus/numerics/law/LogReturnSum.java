package dev.saltus.numerics.law;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Dynamics;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The law of Y = Σ weight × log(price / spot) over assets and dates. Each step of each factor
 * enters with its exposure, the weights still to come times the loadings, so the transform is a
 * product.
 */
public final class LogReturnSum implements CharacteristicFunction {
  private final Dynamics dynamics;
  private final double[][] exposures;
  private double shift;
  private double logAtom;
  private double cone = Math.PI / 2;
  private Strip strip = Strip.ALL;

  /** Creates the law; the weights on today's prices play no part. */
  public LogReturnSum(Dynamics dynamics, Weights weights) {
    this.dynamics = dynamics;
    this.exposures = new double[dynamics.dates()][dynamics.factors().size()];
    double[] toCome = new double[dynamics.assets()];
    for (int date = exposures.length - 1; date >= 0; date--) {
      for (int asset = 0; asset < toCome.length; asset++) {
        toCome[asset] += weights.on(asset, date);
        shift += toCome[asset] * dynamics.drift(asset, date);
        for (int factor = 0; factor < exposures[date].length && dynamics.step(date) > 0; factor++) {
          exposures[date][factor] += toCome[asset] * dynamics.loading(asset, factor);
        }
      }
      for (int factor = 0; factor < exposures[date].length; factor++) {
        if (exposures[date][factor] != 0) {
          LevyModel model = dynamics.factors().get(factor);
          strip = strip.intersect(model.strip().scaled(exposures[date][factor]));
          cone = Math.min(cone, model.cone());
          logAtom -= model.atomRate() * dynamics.step(date);
        }
      }
    }
  }

  /** Returns the multiple of a factor's step, the one that ends on a date, that is in the sum. */
  public double exposure(int date, int factor) {
    return exposures[date][factor];
  }

  /** Returns one step's term of {@link #logMgf}, after {@code power} is added to its argument. */
  public Complex stepLogMgf(int date, int factor, Complex z, double power) {
    double exposure = exposures[date][factor];
    if (dynamics.step(date) == 0 || (exposure == 0 && power == 0)) {
      return Complex.ZERO;
    }
    Complex argument =
        Complex.ofCartesian(power + exposure * z.getReal(), exposure * z.getImaginary());
    return dynamics.factors().get(factor).logMgf(argument).multiply(dynamics.step(date));
  }

  @Override
  public Complex log(Complex u) {
    Complex z = Complex.ofCartesian(-u.getImaginary(), u.getReal());
    double re = 0;
    double im = 0;
    for (int date = 0; date < exposures.length; date++) {
      for (int factor = 0; factor < exposures[date].length; factor++) {
        Complex term = stepLogMgf(date, factor, z, 0);
        re += term.getReal();
        im += term.getImaginary();
      }
    }
    return Complex.ofCartesian(re, im);
  }

  @Override
  public Strip strip() {
    return strip;
  }

  @Override
  public double shift() {
    return shift;
  }

  @Override
  public double cone() {
    return cone;
  }

  @Override
  public double atom() {
    return Math.exp(logAtom);
  }

  @Override
  public Optional<Cumulants> cumulants() {
    double[] sums = new double[4];
    for (int factor = 0; factor < dynamics.factors().size(); factor++) {
      Optional<Cumulants> yearly = dynamics.factors().get(factor).cumulants();
      if (yearly.isEmpty()) {
        return yearly;
      }
      for (int date = 0; date < exposures.length; date++) {
        Cumulants step = yearly.get().times(dynamics.step(date));
        double c = exposures[date][factor];
        sums[0] += c * step.mean();
        sums[1] += c * c * step.variance();
        sums[2] += c * c * c * step.third();
        sums[3] += c * c * c * c * step.fourth();
      }
    }
    return Optional.of(new Cumulants(sums[0], sums[1], sums[2], sums[3]));
  }
}
