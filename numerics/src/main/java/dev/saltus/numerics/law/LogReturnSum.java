package dev.saltus.numerics.law;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.LinearCombination;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Increments;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The law of Y = Σ weight × log(price / spot) over assets and dates. Each step of each factor
 * enters with its exposure, the weights still to come times the loadings, so the transform is a
 * product.
 */
public final class LogReturnSum implements CharacteristicFunction {
  private final Increments increments;
  private final double[][] exposures;
  private final double shift;
  private final StepLaw randomPart;

  /** Creates the law; the weights on today's prices play no part. */
  public LogReturnSum(Increments increments, Weights weights) {
    this.increments = increments;
    this.exposures = new double[increments.dates()][increments.factors()];
    double[] toCome = new double[increments.assets()];
    double drifts = 0;
    for (int date = exposures.length - 1; date >= 0; date--) {
      for (int asset = 0; asset < toCome.length; asset++) {
        toCome[asset] += weights.on(asset, date);
        drifts += toCome[asset] * increments.drift(asset, date);
        for (int f = 0; f < exposures[date].length && increments.length(date) > 0; f++) {
          exposures[date][f] += toCome[asset] * increments.loading(asset, f);
        }
      }
    }
    List<LinearCombination.Term> terms = new ArrayList<>();
    for (int date = 0; date < exposures.length; date++) {
      for (int factor = 0; factor < exposures[date].length; factor++) {
        terms.add(LinearCombination.Term.of(exposures[date][factor], increments.law(date, factor)));
      }
    }
    this.shift = drifts;
    this.randomPart = new StepLaw(LinearCombination.of(terms), 1);
  }

  /**
   * Returns the law that has this transform, and a shift that means nothing. It is equal to that of
   * any sum of the same steps, whatever the forwards, so the two can share their nodes.
   */
  public StepLaw randomPart() {
    return randomPart;
  }

  /** Returns the multiple of a factor's step, the one that ends on a date, that is in the sum. */
  public double exposure(int date, int factor) {
    return exposures[date][factor];
  }

  /** Returns one step's term of {@link #logMgf}, after {@code power} is added to its argument. */
  public Complex stepLogMgf(int date, int factor, Complex z, double power) {
    double exposure = exposures[date][factor];
    if (increments.length(date) == 0 || (exposure == 0 && power == 0)) {
      return Complex.ZERO;
    }
    Complex argument =
        Complex.ofCartesian(power + exposure * z.getReal(), exposure * z.getImaginary());
    return increments.law(date, factor).logMgf(argument);
  }

  @Override
  public Complex log(Complex u) {
    return randomPart.log(u);
  }

  @Override
  public Strip strip() {
    return randomPart.strip();
  }

  @Override
  public double shift() {
    return shift;
  }

  @Override
  public double cone() {
    return randomPart.cone();
  }

  @Override
  public double atom() {
    return randomPart.atom();
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return randomPart.cumulants();
  }
}
