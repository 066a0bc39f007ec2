package dev.saltus.variancereduction.basket;

import dev.saltus.api.Range;
import dev.saltus.api.control.Regression;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Backward elimination as in Dingeç and Hörmann, "New control variates for Lévy process models":
 * fit all controls with an intercept, drop the one with the smallest |t| if that is below the
 * threshold, and fit again.
 *
 * <p>A control that is constant, or that the earlier ones determine up to rounding, never enters. A
 * gain that is no larger than rounding counts as none, whatever its t.
 */
record BackwardRegression(double threshold) implements Regression {
  @Override
  public double[] fit(double[][] covariance, long samples) {
    int controls = covariance.length - 1;
    if (!SweptMatrix.varies(covariance, controls)) {
      return new double[controls];
    }
    List<Integer> candidates = IntStream.range(0, controls).boxed().toList();
    while (true) {
      // Taking a control out loses digits, so the survivors are always fitted afresh.
      SweptMatrix fit = new SweptMatrix(covariance);
      for (int control : candidates) {
        if (2L * (fit.included().size() + 1) < samples && fit.isIndependent(control)) {
          fit.include(control);
        }
      }
      if (!eliminate(fit, samples)) {
        return fit.coefficients();
      }
      candidates = fit.included();
    }
  }

  /** Returns whether any control was dropped. */
  private boolean eliminate(SweptMatrix fit, long samples) {
    boolean dropped = false;
    while (!fit.included().isEmpty()) {
      int weakest = fit.weakest();
      // t² is the control's gain over the residual variance, times the degrees of freedom.
      double freedom = samples - 1.0 - fit.included().size();
      double needed = Math.max(threshold * threshold * fit.residual() / freedom, fit.rounding());
      if (fit.gain(weakest) >= needed) {
        break;
      }
      fit.exclude(weakest);
      dropped = true;
    }
    return dropped;
  }

  static final class RegressionFactory extends Factory<Regression> {
    private static final Parameter<Double> THRESHOLD =
        Parameter.number("threshold", Range.nonNegative(), "the |t| that a control needs to stay")
            .withDefault(5.0);

    RegressionFactory() {
      super(
          Regression.class,
          "backward",
          "Drops the control with the smallest |t| until all are significant.",
          THRESHOLD);
    }

    @Override
    public Regression create(Arguments arguments) {
      return new BackwardRegression(arguments.get(THRESHOLD));
    }
  }
}
