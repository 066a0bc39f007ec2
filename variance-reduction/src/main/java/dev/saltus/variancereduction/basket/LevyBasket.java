package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.law.LogReturnSum;
import dev.saltus.numerics.law.Moments;
import dev.saltus.variancereduction.basket.SeparateControls.SeparateControl;
import dev.saltus.variancereduction.internal.BuiltInBasket;
import dev.saltus.variancereduction.internal.YearlyMoments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * CVL1 to CVL5 of Dingeç and Hörmann, on each asset. With L the log-return they are L and exp(L) on
 * the last date, the mean of L over the dates, its exponential, and the mean of exp(L).
 */
final class LevyBasket implements BuiltInBasket {
  /** With more assets only the prices are offered, since a pilot costs the square of the count. */
  private static final int MAX_ASSETS_IN_FULL = 8;

  /** Beyond this even the prices alone make the pilot too costly. */
  private static final int MAX_ASSETS = 32;

  @Override
  public Optional<Controls> prepare(SimulationRequest request) {
    int assets = request.increments().assets();
    int steps = TimedSteps.of(request).count();
    if (steps == 0 || assets > MAX_ASSETS) {
      return Optional.empty();
    }
    List<SeparateControl> controls = new ArrayList<>();
    for (int asset = 0; asset < assets; asset++) {
      AssetAverages summaries = new AssetAverages(request, asset);
      boolean prices = MomentConditions.allowPrice(request, asset);
      boolean full = assets <= MAX_ASSETS_IN_FULL;
      boolean logs = full && MomentConditions.allowLog(request, asset);
      int last = request.increments().dates() - 1;
      if (logs) {
        controls.add(summaries.meanOfLogs("CVL1", last));
      }
      if (prices) {
        controls.add(summaries.meanOfPrices("CVL2", last));
      }
      if (steps > 1 && logs) {
        controls.add(summaries.meanOfLogs("CVL3", 0));
      }
      if (steps > 1 && prices) {
        if (full) {
          controls.add(summaries.geometricMean("CVL4"));
        }
        controls.add(summaries.meanOfPrices("CVL5", 0));
      }
    }
    return SeparateControls.of(controls);
  }

  /** Means of one asset's path over the dates from a given one to the last. */
  private record AssetAverages(SimulationRequest request, int asset) {
    /** A bound on the relative error of a model's exponent and of cumulants derived from it. */
    private static final double MODEL_ERROR = 1e-11;

    private static final double ROUNDING = 1e-14;

    private int dates() {
      return request.increments().dates();
    }

    private String named(String label) {
      return SeparateControls.name(label, request.valuation().market(), asset);
    }

    SeparateControl meanOfLogs(String label, int from) {
      return new SeparateControl(
          named(label),
          UnitCosts.PASS * (dates() - from + 1),
          UnitCosts.FORMULA * request.increments().factors() + dates(),
          () -> expectedLogs(from),
          (paths, out) -> average(paths, true, from, out));
    }

    SeparateControl meanOfPrices(String label, int from) {
      return new SeparateControl(
          named(label),
          UnitCosts.PASS * (dates() - from + 1),
          5 * UnitCosts.EXP * (dates() - from),
          () -> expectedPrices(from),
          (paths, out) -> average(paths, false, from, out));
    }

    SeparateControl geometricMean(String label) {
      return new SeparateControl(
          named(label),
          UnitCosts.PASS * dates() + UnitCosts.EXP,
          UnitCosts.FORMULA * request.increments().factors() * dates(),
          this::expectedGeometricMean,
          (paths, out) -> {
            average(paths, true, 0, out);
            for (int i = 0; i < paths.count(); i++) {
              out[i] = Math.exp(out[i]);
            }
          });
    }

    private void average(Paths paths, boolean logs, int from, double[] out) {
      int count = paths.count();
      double weight = (logs ? 1 : 1 / paths.spot(asset)) / (dates() - from);
      Arrays.fill(out, 0, count, 0);
      for (int date = from; date < dates(); date++) {
        double[] values = logs ? paths.logReturns(asset, date) : paths.prices(asset, date);
        RowArithmetic.addMultiple(weight, values, out, count);
      }
    }

    /** Returns the share of the dates from {@code from} on that a step moves. */
    private double share(int step, int from) {
      return (double) (dates() - Math.max(step, from)) / (dates() - from);
    }

    private Estimate expectedLogs(int from) {
      Increments increments = request.increments();
      Moments moments = Moments.of(TimedSteps.of(request).total(request, asset));
      YearlyMoments yearly = new YearlyMoments();
      IntToDoubleFunction meanOfStep =
          date -> {
            StepLaw step = increments.assetLaw(asset, date);
            return increments.drift(asset, date) + yearly.of(step).centre() * step.time();
          };
      double mean =
          IntStream.range(0, dates())
              .mapToDouble(k -> share(k, from) * meanOfStep.applyAsDouble(k))
              .sum();
      return Estimate.of(mean, MODEL_ERROR * (moments.width() + Math.abs(moments.centre())));
    }

    private Estimate expectedPrices(int from) {
      Valuation valuation = request.valuation();
      double mean =
          IntStream.range(from, dates())
              .mapToDouble(
                  date -> valuation.market().logGrowth(asset, valuation.schedule().time(date)))
              .map(Math::exp)
              .average()
              .orElseThrow();
      return Estimate.of(mean, ROUNDING * mean);
    }

    private Estimate expectedGeometricMean() {
      double[][] weights = new double[request.increments().assets()][dates()];
      Arrays.fill(weights[asset], 1.0 / dates());
      LogReturnSum law =
          new LogReturnSum(request.increments(), Weights.of(new double[weights.length], weights));
      double mean = Math.exp(law.shift() + law.logMgf(1.0));
      return Estimate.of(mean, MODEL_ERROR * (1 + Math.abs(law.shift())) * mean);
    }
  }

  static final class ControlsFactory extends Factory<ControlBasket> {
    ControlsFactory() {
      super(
          ControlBasket.class,
          "levy-basket",
          "The last and the mean log-return and their exponentials, for any payoff.");
    }

    @Override
    public ControlBasket create(Arguments arguments) {
      return new LevyBasket();
    }
  }
}
