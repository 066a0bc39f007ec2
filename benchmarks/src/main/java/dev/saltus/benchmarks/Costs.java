package dev.saltus.benchmarks;

import dev.saltus.api.Checks;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.assembly.Greek;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Method;
import dev.saltus.assembly.Saltus;
import dev.saltus.assembly.Trade;
import dev.saltus.benchmarks.RatioTable.Times;
import dev.saltus.benchmarks.Stopwatch.Work;
import dev.saltus.models.BilateralGamma;
import dev.saltus.models.BlackScholes;
import dev.saltus.models.Cgmy;
import dev.saltus.models.FactorModel;
import dev.saltus.models.GeneralizedHyperbolic;
import dev.saltus.models.Kou;
import dev.saltus.models.Meixner;
import dev.saltus.models.Merton;
import dev.saltus.models.Nig;
import dev.saltus.models.Stable;
import dev.saltus.models.affine.Heston;
import dev.saltus.pricers.payoff.American;
import dev.saltus.pricers.payoff.Asian;
import dev.saltus.pricers.payoff.Autocallable;
import dev.saltus.pricers.payoff.Barrier;
import dev.saltus.pricers.payoff.European;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Times what Greeks, long paths, large books and automatic choices cost, each against its own base,
 * on one thread. Run it from the root of the checkout.
 */
public final class Costs {
  private static final LevyModel MODEL = new Nig(15, -5, 0.5);
  private static final Market MARKET = Market.of(100, 0.05);
  private static final Schedule MONTHLY = Schedule.even(1, 12);

  private Costs() {}

  /** Runs the rows whose names contain the pattern given, or all. */
  public static void main(String[] args) throws IOException {
    RatioTable table = new RatioTable(args, "time", "base");
    Job asian = Job.of(MODEL, MARKET, Asian.call(100, MONTHLY));
    Job barrier = Job.of(MODEL, MARKET, Barrier.call(100, MONTHLY).withUpper(130));
    table.row(
        "delta and gamma of an Asian, by paths",
        "3",
        () -> greeks(asian, Method.monteCarlo().withTolerance(2e-5)));
    table.row(
        "delta and gamma of a barrier, by paths",
        "3",
        () -> greeks(barrier, Method.monteCarlo().withTolerance(2e-3)));
    table.row(
        "delta and gamma of a barrier, by fourier", "3", () -> greeks(barrier, Method.fourier()));
    table.row(
        "American put to 1e-4, Black-Scholes, against the main job",
        "10",
        () -> american(new BlackScholes(0.25)));
    table.row("American put to 1e-4, NIG, against the main job", "10", () -> american(MODEL));
    table.row(
        "continuous barrier to 1e-7 against the main job",
        "3",
        () ->
            againstMainJob(
                Job.of(MODEL, MARKET, Barrier.call(100, MONTHLY).withLower(90).continuous())
                    .withTolerance(1e-7)));
    table.row(
        "autocallable, 756 dates against 76",
        "10",
        () -> Stopwatch.compare(note(5, 756), note(5, 76)));
    table.row(
        "autocallable, 50 assets against 5",
        "10",
        () -> Stopwatch.compare(note(50, 76), note(5, 76)));
    table.row(
        "monthly path step, Heston against NIG",
        "15",
        () ->
            Stopwatch.compare(
                monthlyStep(new Heston(0.04, 1.5, 0.05, 0.6, -0.7)), monthlyStep(MODEL)));
    table.row("daily path step, the slowest model against the fastest", "1.2", Costs::steps);
    table.row(
        "book of 10,000 trades against 1,000",
        "10",
        () -> Stopwatch.compare(book(10_000), book(1000)));
    table.row("ladder of 100 Asian strikes against 100 runs", "0.1", Costs::ladder);
    table.row(
        "cold calibration to a whole surface against the cold main job",
        "5",
        ColdCalibration::measure);
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".yaml")).sorted().toList()) {
        Job job = Workloads.fresh().reader().read(file).get(0).job();
        Map<String, Object> keys = job.method().spec().values();
        if (job.method().spec().type().equals("monte-carlo")
            && keys.keySet().equals(Set.of("tolerance"))) {
          table.row(
              "auto against the best fixed choice, " + file.getFileName(), "1.5", () -> auto(job));
        }
      }
    }
  }

  private static Work work(Job job) {
    return Stopwatch.of(job, result -> Workloads.checked(result, result.price(), 0));
  }

  private static Times againstMainJob(Job job) {
    return Stopwatch.compare(
        work(job),
        work(Workloads.WEEKLY_ASIAN.withMethod(Method.monteCarlo().withTolerance(4e-5))));
  }

  private static Times greeks(Job job, Method method) {
    Job priced = job.withMethod(method);
    return Stopwatch.compare(work(priced.withGreeks(Greek.DELTA, Greek.GAMMA)), work(priced));
  }

  private static Times american(LevyModel model) {
    return againstMainJob(Job.of(model, MARKET, American.put(100, 1)).withTolerance(1e-4));
  }

  private static Work note(int assets, int dates) {
    List<LevyModel> factors = Collections.nCopies(assets + 1, MODEL);
    double[][] loadings = new double[assets][assets + 1];
    List<Asset> listed = new ArrayList<>();
    for (int asset = 0; asset < assets; asset++) {
      loadings[asset][asset] = 0.6;
      loadings[asset][assets] = 0.8;
      listed.add(Asset.of("asset" + asset, 100, 0));
    }
    Market market = new Market(listed, MARKET.rate());
    Payoff note =
        Autocallable.on(Schedule.even(3, 4), market)
            .withCoupon(0.05, 0.7)
            .withKnockIn(0.6, Dates.count(dates));
    Method method = Workloads.TUNED_KERNEL.with("smoothing", "none").withPaths(1 << 15);
    return work(Job.of(FactorModel.of(factors, loadings), market, note).withMethod(method));
  }

  /** So few paths take one substep a date; so many hide the set-up. */
  private static Work monthlyStep(Model model) {
    int paths = 1 << 19;
    return work(Job.of(model, MARKET, Asian.put(100, MONTHLY))
            .withMethod(Workloads.TUNED_KERNEL.with("smoothing", "none").withPaths(paths)))
        .per(12.0 * paths);
  }

  /** The tables are built beforehand, and the models take turns. */
  private static Times steps() {
    Saltus saltus = Workloads.fresh();
    int paths = 1 << 14;
    List<Work> models = new ArrayList<>();
    for (LevyModel model :
        List.of(
            new BlackScholes(0.2),
            new Merton(0.15, 0.5, -0.1, 0.2),
            new Kou(0.15, 1, 0.3, 20, 10),
            Workloads.GAMMA_MODEL,
            MODEL,
            new GeneralizedHyperbolic(1.5, 15, -5, 0.3),
            new Meixner(0.3, -1, 0.7),
            new Cgmy(0.5, 2, 5, 0.5),
            new BilateralGamma(5, 30, 5, 20),
            new Stable(1.7, -1, 0.12))) {
      Job job =
          Job.of(model, MARKET, Asian.put(100, Schedule.even(1, 250)))
              .withMethod(Workloads.TUNED_KERNEL.withPaths(paths));
      models.add(
          Stopwatch.of(seed -> Checks.finite("price", saltus.price(job).price()))
              .per(250.0 * paths));
    }
    models.forEach(work -> Stopwatch.warm(work, 0.3));
    double[] means = new double[models.size()];
    int rounds = 30;
    for (int turn = 0; turn < rounds * means.length; turn++) {
      means[turn % means.length] += models.get(turn % means.length).seconds(turn) / rounds;
    }
    Arrays.sort(means);
    return new Times(means[means.length - 1], means[0]);
  }

  private static Work book(int size) {
    List<Trade> trades = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double strike = 80 + 40.0 * i / size;
      Schedule dates = Schedule.even(0.25 * (1 + i % 5), 4);
      Payoff payoff =
          switch (i % 4) {
            case 0 -> Asian.call(strike, dates);
            case 1 -> Barrier.call(strike, dates).withUpper(140);
            default -> European.call(strike, dates.maturity());
          };
      trades.add(Trade.of(Job.of(MODEL, MARKET, payoff).withTolerance(1e-3)));
    }
    return Stopwatch.of(
        Workloads::fresh, (saltus, seed) -> run(saltus, Trade.book("book", trades)));
  }

  private static void run(Saltus saltus, List<Trade> trades) {
    saltus
        .batch(trades)
        .run(
            outcome -> Checks.finite("price", outcome.result().orElseThrow().price()), total -> {});
  }

  /** Whole commands, since a separate run is a separate command. */
  private static Times ladder() {
    String example = "examples/asian-cgmy.yaml";
    return Stopwatch.compare(
        ColdStart.command("./saltus", "price", example, "--set", "contract.strike=75:124.5:0.5"),
        ColdStart.command("./saltus", "price", example).per(0.01));
  }

  /**
   * The fixed choices are the one that auto made, with each construction, with and without
   * controls.
   */
  private static Times auto(Job job) {
    double automatic = Stopwatch.warm(work(job), 2);
    Method resolved = Method.of(Workloads.fresh().price(job).method());
    Job best = job.withMethod(resolved);
    double least = Double.POSITIVE_INFINITY;
    for (Method controlled : List.of(resolved, resolved.with("controls", "none"))) {
      for (String construction : List.of("sequential", "bridge", "pca")) {
        Job fixed = job.withMethod(controlled.with("construction", construction));
        Job capped = fixed.withMethod(fixed.method().withMaxSeconds(0.1 + 2 * automatic));
        if (Workloads.fresh().price(capped).reachedTolerance()) {
          double seconds = Stopwatch.warm(work(fixed), 1);
          best = seconds < least ? fixed : best;
          least = Math.min(least, seconds);
        }
      }
    }
    return Stopwatch.compare(work(job), work(best));
  }
}
