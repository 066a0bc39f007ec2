package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.Controls;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.pricing.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Controls that share no work and need no working space. */
record SeparateControls(List<SeparateControl> controls) implements Controls {
  /**
   * One control.
   *
   * @param cost the work for a path
   * @param setupCost the work for the mean
   * @param values writes its value on each path
   */
  record SeparateControl(
      String name,
      double cost,
      double setupCost,
      Supplier<Estimate> mean,
      BiConsumer<Paths, double[]> values) {}

  /** Returns the controls, or nothing if there are none. */
  static Optional<Controls> of(List<SeparateControl> controls) {
    return controls.isEmpty() ? Optional.empty() : Optional.of(new SeparateControls(controls));
  }

  /** Returns a control's name, with the asset's if there are several. */
  static String name(String control, Market market, int asset) {
    return market.assets().size() == 1
        ? control
        : control + " on " + market.assets().get(asset).name();
  }

  @Override
  public List<String> names() {
    return controls.stream().map(SeparateControl::name).toList();
  }

  @Override
  public Estimate mean(int control) {
    return controls.get(control).mean().get();
  }

  @Override
  public Evaluator evaluator(List<Integer> chosen) {
    List<SeparateControl> kept = chosen.stream().map(controls::get).toList();
    return (block, out) -> {
      for (int j = 0; j < kept.size(); j++) {
        kept.get(j).values().accept(block.paths(), out[j]);
      }
    };
  }

  @Override
  public double cost(List<Integer> chosen) {
    return chosen.stream().mapToDouble(control -> controls.get(control).cost()).sum();
  }

  @Override
  public double setupCost() {
    return controls.stream().mapToDouble(SeparateControl::setupCost).sum();
  }
}
