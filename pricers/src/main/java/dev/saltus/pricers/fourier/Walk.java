package dev.saltus.pricers.fourier;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A random walk whose step k is {@code drifts[k] + X(steps[k])}, with every length above 0. */
record Walk(LevyModel model, List<Double> steps, List<Double> drifts) {
  /** Returns the walk of an asset's log-price over the dates from {@code from} up to {@code to}. */
  static Walk of(Valuation valuation, int asset, int from, int to) {
    Dynamics dynamics = dynamics(valuation);
    List<Blend.Part> parts = new ArrayList<>();
    for (int factor = 0; factor < dynamics.factors().size(); factor++) {
      parts.add(new Blend.Part(dynamics.factors().get(factor), dynamics.loading(asset, factor), 1));
    }
    return new Walk(
        Blend.of(parts),
        IntStream.range(from, to).mapToObj(dynamics::step).toList(),
        IntStream.range(from, to).mapToObj(date -> dynamics.drift(asset, date)).toList());
  }

  /** Returns the walk of the only asset over all the dates after today. */
  static Walk of(Valuation valuation) {
    return of(valuation, 0, firstDate(valuation), valuation.schedule().size());
  }

  /** Returns the index of the first date after today. */
  static int firstDate(Valuation valuation) {
    return valuation.schedule().time(0) == 0 ? 1 : 0;
  }

  static Dynamics dynamics(Valuation valuation) {
    return valuation
        .dynamics()
        .orElseThrow(
            () ->
                new Objection(
                    "the contract depends on the path, and the model describes single dates only"));
  }

  /**
   * Returns the walk from the end to the start, under the measure whose numeraire is the asset: its
   * partial sums are log(earlier price / last price).
   */
  Walk reversed() {
    LevyModel mirrored = Blend.of(List.of(new Blend.Part(model.tilted(1), -1, 1)));
    int last = size() - 1;
    return new Walk(
        mirrored,
        IntStream.rangeClosed(0, last).mapToObj(k -> steps.get(last - k)).toList(),
        IntStream.rangeClosed(0, last).mapToObj(k -> -drifts.get(last - k)).toList());
  }

  /** Returns the walk of the first so many steps. */
  Walk first(int count) {
    return new Walk(model, steps.subList(0, count), drifts.subList(0, count));
  }

  int size() {
    return steps.size();
  }

  double horizon() {
    return sum(steps);
  }

  double totalDrift() {
    return sum(drifts);
  }

  /** Returns E[exp(partial sum)] after each step. */
  double[] growths() {
    double compensator = model.logMgf(1.0);
    double[] growths = new double[size()];
    double log = 0;
    for (int k = 0; k < growths.length; k++) {
      log += drifts.get(k) + steps.get(k) * compensator;
      growths[k] = Math.exp(log);
    }
    return growths;
  }

  /** Returns the greatest of {@link #growths}, and at least 1. */
  double greatestGrowth() {
    return Arrays.stream(growths()).reduce(1, Math::max);
  }

  private static double sum(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).sum();
  }
}
