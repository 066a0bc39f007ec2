package dev.saltus.api.pricing;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.AdditiveCombination;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.LinearFactorModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Risk-neutral log-prices as sums of independent steps. Step k ends on date k, and over it asset a
 * moves by
 *
 * <pre>drift(a, k) + Σ_f loading(a, f) × X(k, f),</pre>
 *
 * where X(k, f) has {@link #law law(k, f)} without that law's shift. The drifts make each price's
 * mean its {@linkplain Market#forward forward}, so they leave cash dividends out. A single Lévy
 * model is one factor with a loading of 1. Immutable.
 *
 * <p>This class alone says what a step's law is. Code that asks it for each step, and shares work
 * only between equal laws, also serves models whose law changes with time.
 */
public final class Increments {
  private final List<AdditiveModel> factors;
  private final List<AdditiveModel> margins;
  private final double[][] loadings;
  private final Market market;
  private final Schedule schedule;
  private final double[] steps;
  private final List<StepProcesses> factorSteps;
  private final List<StepProcesses> assetSteps;
  private final double[][] drifts;

  private Increments(
      List<AdditiveModel> factors,
      List<AdditiveModel> margins,
      double[][] loadings,
      Market market,
      Schedule schedule) {
    this.margins = margins;
    this.factors = factors;
    this.loadings = loadings;
    this.market = market;
    this.schedule = schedule;
    this.steps = steps(schedule);
    this.factorSteps = factors.stream().map(each -> StepProcesses.of(each, schedule)).toList();
    this.assetSteps =
        isOneFactor()
            ? factorSteps
            : margins.stream().map(each -> StepProcesses.of(each, schedule)).toList();
    this.drifts = new double[loadings.length][];
    Arrays.setAll(drifts, this::drifts);
  }

  /** Returns whether a model's steps are independent, with laws that are known. */
  static boolean existFor(Model model) {
    return model instanceof LinearFactorModel mixed
        ? mixed.factors().stream().allMatch(AdditiveModel.class::isInstance)
        : model instanceof AdditiveModel;
  }

  /**
   * Returns a model's steps between any dates.
   *
   * @throws InvalidInputException if they are not independent, or an asset has no finite forward
   */
  public static Increments of(Model model, Market market, Schedule schedule) {
    checkAssets(model, market);
    if (!existFor(model)) {
      throw new InvalidInputException(
          "model",
          "model must have independent increments to give paths, got one for single dates");
    }
    if (model instanceof LinearFactorModel mixed) {
      List<AdditiveModel> factors =
          mixed.factors().stream().map(AdditiveModel.class::cast).toList();
      double[][] loadings = new double[mixed.assets()][];
      List<AdditiveModel> margins = new ArrayList<>();
      for (int asset = 0; asset < loadings.length; asset++) {
        List<Double> row = mixed.loadingsOf(asset);
        loadings[asset] = row.stream().mapToDouble(Double::doubleValue).toArray();
        margins.add(AdditiveCombination.of(factors, row));
      }
      return new Increments(factors, margins, loadings, market, schedule);
    }
    List<AdditiveModel> alone = List.of((AdditiveModel) model);
    return new Increments(alone, alone, new double[][] {{1}}, market, schedule);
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
      double step = schedule.step(k);
      double slack = Math.min(8 * Math.ulp(schedule.time(k)), 1e-6 * step);
      Double near = seen.ceiling(step - slack);
      steps[k] = near != null && near <= step + slack ? near : step;
      seen.add(steps[k]);
    }
    return steps;
  }

  private double[] drifts(int asset) {
    checkForward(asset);
    double[] compensators = new double[steps.length];
    for (int factor = 0; factor < factors.size(); factor++) {
      factorSteps.get(factor).addLogMgf(loadings[asset][factor], compensators);
    }
    double[] own = new double[steps.length];
    double before = 0;
    for (int k = 0; k < steps.length; k++) {
      double growth = market.logGrowth(asset, schedule.time(k));
      own[k] = growth - before - steps[k] * compensators[k];
      before = growth;
    }
    return own;
  }

  private void checkForward(int asset) {
    Strip strip = strip(asset);
    if (!strip.contains(1)) {
      for (int factor = 0; factor < factors.size(); factor++) {
        factorSteps.get(factor).whole().checkForward(loadings[asset][factor]);
      }
      String whose = loadings.length == 1 ? "" : " for " + market.assets().get(asset).name();
      throw new InvalidInputException(
          "model",
          "no forward exists"
              + whose
              + ": E[exp(zX)] must be finite beyond z = 1, but the model's strip ends at "
              + Checks.text(strip.upper()));
    }
  }

  /** Returns the steps of the same model, in the same market, between other dates. */
  public Increments on(Schedule dates) {
    return new Increments(factors, margins, loadings, market, dates);
  }

  /** Returns the number of assets. */
  public int assets() {
    return loadings.length;
  }

  /** Returns the number of dates, and so of steps. */
  public int dates() {
    return steps.length;
  }

  /** Returns whether there is one asset, which moves by one factor with a loading of 1. */
  public boolean isOneFactor() {
    return assets() == 1 && factors() == 1 && loading(0, 0) == 1;
  }

  /** Returns the number of independent factors. */
  public int factors() {
    return factors.size();
  }

  /** Returns the law of a factor's step to a date; for a date of today it takes no time. */
  public StepLaw law(int date, int factor) {
    return new StepLaw(factorSteps.get(factor).at(date), steps[date]);
  }

  /** Returns the law of the sum of a factor's steps to the dates from first to last, inclusive. */
  public StepLaw lawOver(int first, int last, int factor) {
    Checks.require(first <= last, "first", first, "not lie after the last date");
    double time = 0;
    for (int date = last; date >= first; date--) {
      time += steps[date];
    }
    return new StepLaw(factorSteps.get(factor).over(first, last), time);
  }

  /** Returns the law of the random part of an asset's step to a date: Σ loading × factor's step. */
  public StepLaw assetLaw(int asset, int date) {
    return new StepLaw(assetSteps.get(asset).at(date), steps[date]);
  }

  /** Returns the laws of all steps of all factors, each once. */
  public Set<StepLaw> distinctLaws() {
    Set<StepLaw> laws = new LinkedHashSet<>();
    for (int date = 0; date < dates(); date++) {
      for (int factor = 0; factor < factors(); factor++) {
        laws.add(law(date, factor));
      }
    }
    return laws;
  }

  /** Returns whether every factor is a Lévy process, so that equal lengths mean equal laws. */
  public boolean isLevy() {
    return factors.stream().allMatch(LevyModel.class::isInstance);
  }

  /** Returns each factor's average over all the steps: the factor itself, if it is Lévy. */
  List<LevyModel> processes() {
    return factorSteps.stream().map(StepProcesses::whole).toList();
  }

  /** Returns the multiple of a factor by which an asset moves. */
  public double loading(int asset, int factor) {
    return loadings[asset][factor];
  }

  /** Returns the length in years of the step that ends on a date; 0 for a date of today. */
  public double length(int date) {
    return steps[date];
  }

  /** Returns the certain part of an asset's log-return over the step that ends on a date. */
  public double drift(int asset, int date) {
    return drifts[asset][date];
  }

  /** Returns the powers z for which an asset's price has a finite mean on every date. */
  public Strip strip(int asset) {
    Strip strip = Strip.ALL;
    for (int factor = 0; factor < factors.size(); factor++) {
      strip = strip.intersect(factorSteps.get(factor).strip().scaled(loadings[asset][factor]));
    }
    return strip;
  }

  /**
   * Returns whether every factor that moves an asset has a variance, by its strip or its cumulants.
   */
  boolean hasVariance() {
    return IntStream.range(0, factors.size())
        .filter(factor -> Arrays.stream(loadings).anyMatch(row -> row[factor] != 0))
        .mapToObj(factor -> factorSteps.get(factor).whole())
        .allMatch(Increments::isSquareIntegrable);
  }

  static boolean isSquareIntegrable(LevyModel model) {
    return model.cumulants().isPresent()
        || (model.strip().lower() < 0 && model.strip().upper() > 0);
  }

  /** Returns whether every asset's price has a finite moment of this order. */
  public boolean hasMoment(double order) {
    return IntStream.range(0, assets()).allMatch(asset -> strip(asset).contains(order));
  }
}
