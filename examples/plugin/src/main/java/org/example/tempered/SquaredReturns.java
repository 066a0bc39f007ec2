package org.example.tempered;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Increments;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One control: Σ (g − 1)², where g is the price's growth over each step. It suits contracts on
 * realised variance. Its mean needs only E[g^z] = exp(z × drift) E[exp(zX)] at z = 1 and 2, for
 * each step X.
 */
record SquaredReturns(Increments increments) implements Controls {
  /** The basket. The control grows like a squared price, so its variance needs a fourth moment. */
  static Optional<Controls> prepare(SimulationRequest request) {
    Increments increments = request.increments();
    boolean serves = increments.assets() == 1 && increments.factors() == 1;
    return serves && increments.hasMoment(4)
        ? Optional.of(new SquaredReturns(increments))
        : Optional.empty();
  }

  @Override
  public List<String> names() {
    return List.of("squared returns");
  }

  @Override
  public Estimate mean(int control) {
    double mean = 0;
    for (int date = 0; date < increments.dates(); date++) {
      mean += Math.expm1(logMoment(2, date)) - 2 * Math.expm1(logMoment(1, date));
    }
    return Estimate.of(mean, 1e-12 * (1 + mean));
  }

  private double logMoment(double z, int date) {
    return z * increments.drift(0, date) + increments.assetLaw(0, date).logMgf(z);
  }

  @Override
  public Evaluator evaluator(List<Integer> controls) {
    return SquaredReturns::evaluate;
  }

  private static void evaluate(SampleBlock block, double[][] out) {
    Paths paths = block.paths();
    double[] sums = out[0];
    Arrays.fill(sums, 0, block.count(), 0);
    for (int date = 0; date < paths.dates(); date++) {
      double[] prices = paths.prices(0, date);
      double[] before = paths.prices(0, Math.max(0, date - 1));
      for (int i = 0; i < block.count(); i++) {
        double change = prices[i] / (date == 0 ? paths.spot(0) : before[i]) - 1;
        sums[i] += change * change;
      }
    }
  }

  /** A division and a few additions a date, where drawing a step counts 1. */
  @Override
  public double cost(List<Integer> controls) {
    return 0.3 * increments.dates();
  }

  static final class ControlsFactory extends Factory<ControlBasket> {
    ControlsFactory() {
      super(ControlBasket.class, "squared-returns", "The sum of the squared simple returns");
    }

    @Override
    public ControlBasket create(Arguments given) {
      return SquaredReturns::prepare;
    }
  }
}
