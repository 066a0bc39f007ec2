package dev.saltus.api.pricing;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.Schedule;
import java.util.List;

/**
 * The {@link Increments} of a model whose factors are Lévy processes, so that a step's law depends
 * on its length alone. Over the step that ends on date k, asset a moves by
 *
 * <pre>drift(a, k) + Σ_f loading(a, f) × X_f(step(k)),</pre>
 *
 * where X_f is factor f without its own drift. Immutable. Prefer {@link Increments}, which assumes
 * less.
 */
public final class Dynamics {
  private final Increments increments;

  Dynamics(Increments increments) {
    this.increments = increments;
  }

  /**
   * Returns the dynamics of a Lévy or a multi-asset model.
   *
   * @throws InvalidInputException if the model is neither, or an asset has no finite forward
   */
  public static Dynamics of(Model model, Market market, Schedule schedule) {
    Increments increments = Increments.of(model, market, schedule);
    if (!increments.isLevy()) {
      throw new InvalidInputException(
          "model",
          "model must be made of Lévy processes here, got one whose law changes with time");
    }
    return new Dynamics(increments);
  }

  /** Returns the number of assets. */
  public int assets() {
    return increments.assets();
  }

  /** Returns the number of dates, and so of steps. */
  public int dates() {
    return increments.dates();
  }

  /** Returns the independent factors. */
  public List<LevyModel> factors() {
    return increments.processes();
  }

  /** Returns the multiple of a factor by which an asset moves. */
  public double loading(int asset, int factor) {
    return increments.loading(asset, factor);
  }

  /** Returns the length in years of the step that ends on a date; 0 for a date of today. */
  public double step(int date) {
    return increments.length(date);
  }

  /** Returns the certain part of an asset's log-return over the step that ends on a date. */
  public double drift(int asset, int date) {
    return increments.drift(asset, date);
  }

  /** Returns the powers z for which an asset's price has a finite mean. */
  public Strip strip(int asset) {
    return increments.strip(asset);
  }

  /** Returns whether every asset's price has a finite moment of this order. */
  public boolean hasMoment(double order) {
    return increments.hasMoment(order);
  }
}
