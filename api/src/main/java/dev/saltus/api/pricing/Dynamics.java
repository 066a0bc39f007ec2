package dev.saltus.api.pricing;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.MultiAssetModel;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.Schedule;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Risk-neutral log-prices on a schedule. Step k ends on date k, and over it asset a moves by
 *
 * <pre>drift(a, k) + Σ_f loading(a, f) × X_f(step(k)),</pre>
 *
 * where X_f is factor f without its own drift. The drifts make each price's mean its forward. A
 * single Lévy model is one factor with a loading of 1. Immutable.
 */
public final class Dynamics {
  private final List<LevyModel> factors;
  private final double[][] loadings;
  private final double[] steps;
  private final double[][] drifts;

  private Dynamics(List<LevyModel> factors, double[][] loadings, Market market, Schedule schedule) {
    this.factors = List.copyOf(factors);
    this.loadings = loadings;
    this.steps = steps(schedule);
    this.drifts = new double[loadings.length][steps.length];
    for (int asset = 0; asset < loadings.length; asset++) {
      double compensator = compensator(asset, market);
      double before = 0;
      for (int k = 0; k < steps.length; k++) {
        double growth = market.logGrowth(asset, schedule.time(k));
        drifts[asset][k] = growth - before - steps[k] * compensator;
        before = growth;
      }
    }
  }

  /**
   * Returns the dynamics of a Lévy or a multi-asset model.
   *
   * @throws InvalidInputException if the model is neither, or an asset has no finite forward
   */
  public static Dynamics of(Model model, Market market, Schedule schedule) {
    checkAssets(model, market);
    if (model instanceof MultiAssetModel mixed) {
      double[][] loadings = new double[mixed.assets()][mixed.factors().size()];
      for (int asset = 0; asset < loadings.length; asset++) {
        for (int factor = 0; factor < loadings[asset].length; factor++) {
          loadings[asset][factor] = mixed.loading(asset, factor);
        }
      }
      return new Dynamics(mixed.factors(), loadings, market, schedule);
    }
    if (model instanceof LevyModel levy) {
      return new Dynamics(List.of(levy), new double[][] {{1}}, market, schedule);
    }
    throw new InvalidInputException(
        "model", "model must have independent increments to give paths, got one for single dates");
  }

  static void checkAssets(Model model, Market market) {
    int assets = market.assets().size();
    Checks.require(
        assets == model.assets(),
        "assets",
        assets,
        "number " + model.assets() + ", as in the model");
  }

  /** Steps that differ only by rounding become one value, so that they share a table. */
  private static double[] steps(Schedule schedule) {
    double[] steps = new double[schedule.size()];
    TreeSet<Double> seen = new TreeSet<>();
    for (int k = 0; k < steps.length; k++) {
      double step = schedule.time(k) - (k == 0 ? 0 : schedule.time(k - 1));
      double slack = Math.min(8 * Math.ulp(schedule.time(k)), 1e-6 * step);
      Double near = seen.ceiling(step - slack);
      steps[k] = near != null && near <= step + slack ? near : step;
      seen.add(steps[k]);
    }
    return steps;
  }

  private double compensator(int asset, Market market) {
    Strip strip = strip(asset);
    if (!strip.contains(1)) {
      for (int factor = 0; factor < factors.size(); factor++) {
        factors.get(factor).checkForward(loadings[asset][factor]);
      }
      String whose = loadings.length == 1 ? "" : " for " + market.assets().get(asset).name();
      throw new InvalidInputException(
          "model",
          "no forward exists"
              + whose
              + ": E[exp(zX)] must be finite beyond z = 1, but the model's strip ends at "
              + Checks.text(strip.upper()));
    }
    double total = 0;
    for (int factor = 0; factor < factors.size(); factor++) {
      total += factors.get(factor).logMgf(loadings[asset][factor]);
    }
    Checks.require(Double.isFinite(total), "model", total, "have a finite exponent at u = -i");
    return total;
  }

  /** Returns the number of assets. */
  public int assets() {
    return loadings.length;
  }

  /** Returns the number of dates, and so of steps. */
  public int dates() {
    return steps.length;
  }

  /** Returns the independent factors. */
  public List<LevyModel> factors() {
    return factors;
  }

  /** Returns the multiple of a factor by which an asset moves. */
  public double loading(int asset, int factor) {
    return loadings[asset][factor];
  }

  /** Returns the length in years of the step that ends on a date; 0 for a date of today. */
  public double step(int date) {
    return steps[date];
  }

  /** Returns the certain part of an asset's log-return over the step that ends on a date. */
  public double drift(int asset, int date) {
    return drifts[asset][date];
  }

  /** Returns the powers z for which an asset's price has a finite mean. */
  public Strip strip(int asset) {
    Strip strip = Strip.ALL;
    for (int factor = 0; factor < factors.size(); factor++) {
      strip = strip.intersect(factors.get(factor).strip().scaled(loadings[asset][factor]));
    }
    return strip;
  }

  /**
   * Returns whether every factor that moves an asset has a variance, by its strip or its cumulants.
   */
  boolean hasVariance() {
    return IntStream.range(0, factors.size())
        .filter(factor -> Arrays.stream(loadings).anyMatch(row -> row[factor] != 0))
        .mapToObj(factors::get)
        .allMatch(
            model ->
                model.cumulants().isPresent()
                    || (model.strip().lower() < 0 && model.strip().upper() > 0));
  }

  /** Returns whether every asset's price has a finite moment of this order. */
  public boolean hasMoment(double order) {
    return IntStream.range(0, assets()).allMatch(asset -> strip(asset).contains(order));
  }
}
