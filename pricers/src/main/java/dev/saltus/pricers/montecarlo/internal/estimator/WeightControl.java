package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The constant 1 as a control, which importance sampling turns into the weight itself. It takes the
 * weights' noise out of a payoff with a large mean, such as a note's.
 */
public final class WeightControl implements Controls {
  /** The basket that every weighted run has beside those of its job. */
  public static final Component<ControlBasket> BASKET =
      new Component<>(request -> Optional.of(new WeightControl()), Spec.of("weight"));

  private WeightControl() {}

  @Override
  public List<String> names() {
    return List.of(BASKET.name());
  }

  @Override
  public Estimate mean(int control) {
    return Estimate.of(1, 0);
  }

  @Override
  public Evaluator evaluator(List<Integer> controls) {
    return (block, out) -> Arrays.fill(out[0], 1);
  }

  @Override
  public double cost(List<Integer> controls) {
    return 0;
  }
}
