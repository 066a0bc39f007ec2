package dev.saltus.assembly.internal.model;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.clock.ClockedFactors;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.LinearFactorModel;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.ScalableModel;
import dev.saltus.api.path.PathModel;
import dev.saltus.numerics.law.Moments;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The yearly standard deviation of one asset's log-return up to a time, and the models in which it
 * is another.
 */
public final class Volatility {
  /**
   * The relative miss at which the search for a factor stops: the rounding of a derived variance.
   */
  private static final double SETTLED = 1e-11;

  private static final int MOST_STEPS = 30;

  private final Model model;
  private final int asset;
  private final double time;
  private final double value;

  private Volatility(Model model, int asset, double time, double value) {
    this.model = model;
    this.asset = asset;
    this.time = time;
    this.value = value;
  }

  /** Returns the volatility up to a maturity, if the log-return has a known law with a variance. */
  public static Optional<Volatility> of(Model model, int asset, double maturity) {
    Model own = ofAsset(model, asset);
    double time = period(own, maturity);
    return own instanceof MarginalModel marginal
        ? deviation(marginal, time).map(value -> new Volatility(model, asset, time, value))
        : Optional.empty();
  }

  /**
   * Returns the volatility, or a like measure of width for a model that has none; 0 if it says
   * nothing.
   */
  public static double roughly(Model model, int asset, double maturity) {
    Model own = ofAsset(model, asset);
    if (own instanceof MarginalModel marginal) {
      double time = period(own, maturity);
      return Moments.of(marginal.logReturn(time)).width() / Math.sqrt(time);
    }
    return own instanceof PathModel paths ? paths.typicalDeviation(1) : 0;
  }

  private static Model ofAsset(Model model, int asset) {
    if (model instanceof LinearFactorModel && ClockedFactors.existFor(model)) {
      ClockedFactors parts = ClockedFactors.of(model);
      return (MarginalModel) time -> parts.logReturn(asset, time);
    }
    return model instanceof LinearFactorModel several
        ? several.margin(asset).map(Model.class::cast).orElse(model)
        : model;
  }

  /** A Lévy process has one volatility over every period. */
  private static double period(Model model, double maturity) {
    return maturity == 0 || model instanceof LevyModel ? 1 : maturity;
  }

  private static Optional<Double> deviation(MarginalModel model, double time) {
    return Moments.of(model.logReturn(time))
        .cumulants()
        .map(cumulants -> Math.sqrt(cumulants.variance() / time));
  }

  /** Returns the yearly standard deviation. */
  public double value() {
    return value;
  }

  /**
   * Returns the model scaled so that the volatility, which must be above 0, is higher by {@code
   * shift}.
   *
   * @throws InvalidInputException if that leaves no volatility, or no forward
   */
  public Model plus(double shift) {
    if (shift == 0) {
      return model;
    }
    double factor = Checks.positive("volatility", value + shift) / value;
    if (model instanceof LinearFactorModel several) {
      return ClockedFactors.existFor(model)
          ? scaledOnItsClock(scale -> withScaledLoadings(several, scale), factor)
          : withScaledLoadings(several, factor);
    }
    if (model instanceof LevyModel levy) {
      return new ScaledLevyModel(levy, factor);
    }
    if (model instanceof ScalableModel scalable) {
      return scaledOnItsClock(scalable::scaled, factor);
    }
    if (model instanceof AdditiveModel additive) {
      return new ScaledAdditiveModel(additive, factor);
    }
    MarginalModel scaled = new ScaledMarginalModel((MarginalModel) model, factor);
    Checks.require(
        scaled.logReturn(time).strip().contains(1), "volatility", value + shift, "leave a forward");
    return scaled;
  }

  /**
   * On a random clock the drift that keeps the forward is random too, so the volatility is not
   * quite in proportion to the factor. The secant method finds the factor, in logarithms.
   */
  private Model scaledOnItsClock(DoubleFunction<Model> scaledBy, double ratio) {
    double wanted = Math.log(ratio);
    double before = 0;
    double missBefore = -wanted;
    double logFactor = wanted;
    for (int step = 0; step < MOST_STEPS; step++) {
      MarginalModel scaled = (MarginalModel) ofAsset(scaledBy.apply(Math.exp(logFactor)), asset);
      double miss = Math.log(deviation(scaled, time).orElse(Double.NaN) / value) - wanted;
      if (Math.abs(miss) <= SETTLED) {
        return scaledBy.apply(Math.exp(logFactor - miss));
      }
      if (!Double.isFinite(miss) || miss == missBefore) {
        break;
      }
      double next = logFactor - miss * (logFactor - before) / (miss - missBefore);
      before = logFactor;
      missBefore = miss;
      logFactor = next;
    }
    throw new InvalidInputException(
        "greeks",
        "vega found no scale that gives the model a volatility of "
            + Checks.rounded(ratio * value));
  }

  private Model withScaledLoadings(LinearFactorModel several, double factor) {
    List<List<Double>> rows = new ArrayList<>();
    for (int each = 0; each < several.assets(); each++) {
      double multiple = each == asset ? factor : 1;
      rows.add(several.loadingsOf(each).stream().map(loading -> loading * multiple).toList());
    }
    return LinearFactorModel.of(several.factors(), rows);
  }
}
