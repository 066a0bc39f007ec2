package dev.saltus.cli.price;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Saltus;
import dev.saltus.cli.report.BarChart;
import dev.saltus.cli.report.Chart;
import dev.saltus.cli.report.HtmlReport;
import dev.saltus.cli.report.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The pictures of one priced job: convergence, gains, exercise boundary, law and some paths. */
final class JobCharts {
  private static final int PATHS = 12;
  private static final int MOST_ASSETS = 6;
  private static final int PATH_STEPS = 200;

  private final Saltus saltus;
  private final Job job;
  private final Result result;
  private final Valuation valuation;

  JobCharts(Saltus saltus, Job job, Result result) {
    this.saltus = saltus;
    this.job = job;
    this.result = result;
    this.valuation = saltus.valuation(job);
  }

  /** Adds the pictures that apply. One that cannot be drawn gives way to the reason. */
  void addTo(HtmlReport report) {
    List<Picture> pictures = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    if (result.convergence().size() > 1) {
      pictures.add(convergence());
    }
    if (!result.gains().isEmpty()) {
      pictures.add(gains());
    }
    if (!result.exerciseBoundary().isEmpty()) {
      pictures.add(boundary());
    }
    if (valuation.certainValue().isEmpty()) {
      Map<String, Supplier<Picture>> costly = new LinkedHashMap<>();
      // A cash dividend may take the price to 0, which has no log-return.
      if (!valuation.has(JobFeature.CASH_DIVIDENDS)) {
        costly.put("The law", () -> LawChart.of(saltus, job));
      }
      if (valuation.increments().isPresent() || valuation.clockedSteps().isPresent()) {
        costly.put("Sample paths", this::paths);
      }
      costly.forEach(
          (name, picture) -> {
            try {
              pictures.add(picture.get());
            } catch (InvalidInputException | PricingException e) {
              missing.add(name + " cannot be drawn: " + e.getMessage());
            }
          });
    }
    report.charts(pictures);
    missing.forEach(report::paragraph);
  }

  private Chart convergence() {
    double[] paths = along(Result.Checkpoint::paths);
    return new Chart("Convergence", "The estimate as the sample grows.")
        .axes("paths", "price")
        .logX()
        .band(
            "estimate and its 95% interval",
            paths,
            along(point -> point.price() - point.halfWidth()),
            along(point -> point.price() + point.halfWidth()))
        .line("estimate and its 95% interval", paths, along(Result.Checkpoint::price))
        .dashed("final price", paths, along(point -> result.price()));
  }

  private double[] along(ToDoubleFunction<Result.Checkpoint> value) {
    return result.convergence().stream().mapToDouble(value).toArray();
  }

  private BarChart gains() {
    BarChart bars =
        new BarChart(
            "Variance reduction",
            "Each divides the variance that those above it leave, on the pilot.");
    result.gains().forEach(gain -> bars.add(gain.name(), gain.factor()));
    return bars;
  }

  /** Dots and not lines, since a dividend breaks the boundary off. */
  private Chart boundary() {
    Chart chart =
        new Chart(
                "Exercise boundary",
                "Where exercise and waiting are worth the same, on the dates of the finest grid and within reach of the spot.")
            .axes("years", "price");
    for (boolean below : new boolean[] {true, false}) {
      List<Result.BoundaryPoint> side =
          result.exerciseBoundary().stream()
              .filter(point -> point.exercisedBelow() == below)
              .toList();
      if (!side.isEmpty()) {
        chart.points(
            below ? "exercise below" : "exercise above",
            side.stream().mapToDouble(Result.BoundaryPoint::time).toArray(),
            side.stream().mapToDouble(Result.BoundaryPoint::price).toArray());
      }
    }
    double spot = valuation.market().spot(0);
    return chart.dashed(
        "spot", new double[] {0, valuation.schedule().maturity()}, new double[] {spot, spot});
  }

  private Chart paths() {
    Market market = valuation.market();
    int assets = Math.min(market.assets().size(), MOST_ASSETS);
    Schedule steps = Schedule.even(valuation.schedule().maturity(), PATH_STEPS);
    double[] times =
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(steps.times())).toArray();
    Chart chart =
        new Chart("Sample paths", "Risk-neutral, on " + PATH_STEPS + " even steps to the maturity.")
            .axes("years", "price");
    Job probe = Job.of(valuation.model(), market, new Observer(steps)).withSeed(job.seed());
    saltus.simulate(
        probe,
        PATHS / assets,
        block -> {
          for (int path = 0; path < block.count(); path++) {
            for (int asset = 0; asset < assets; asset++) {
              String name = assets == 1 ? "" : market.assets().get(asset).name();
              chart.thin(name, times, prices(block, asset, path));
            }
          }
        });
    return chart;
  }

  private static double[] prices(Paths block, int asset, int path) {
    return IntStream.rangeClosed(0, block.dates())
        .mapToDouble(k -> k == 0 ? block.spot(asset) : block.prices(asset, k - 1)[path])
        .toArray();
  }

  /** A contract that looks at any market on its dates and pays nothing. */
  private record Observer(Schedule schedule) implements Payoff {
    @Override
    public void evaluate(Paths paths, Cashflows cashflows) {}

    @Override
    public void check(Market market) {}
  }
}
