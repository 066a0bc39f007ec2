package dev.saltus.benchmarks;

import static dev.saltus.benchmarks.Workloads.GAMMA_ASIAN;
import static dev.saltus.benchmarks.Workloads.GAMMA_DATES;
import static dev.saltus.benchmarks.Workloads.GAMMA_MARKET;
import static dev.saltus.benchmarks.Workloads.GAMMA_MODEL;
import static dev.saltus.benchmarks.Workloads.WEEKLY_ASIAN;
import static dev.saltus.benchmarks.Workloads.WEEKLY_PRICE;
import static dev.saltus.benchmarks.Workloads.checked;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Method;
import dev.saltus.assembly.Saltus;
import dev.saltus.benchmarks.RatioTable.Times;
import dev.saltus.benchmarks.Stopwatch.Work;
import dev.saltus.numerics.Smile;
import dev.saltus.pricers.payoff.European;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Times Saltus and its peers in one JVM and prints the ratios: one thread, warm, set-up included,
 * no table kept between runs, every price checked. Run it from the root of the checkout.
 */
public final class Comparison {
  private static final int PATHS = 1_024_000;

  private Comparison() {}

  /** Runs the rows whose names contain the pattern given, or all. */
  public static void main(String[] args) {
    // A job this short takes a thousand runs to be compiled all through.
    Stopwatch.warm(weekly(Method.monteCarlo().withTolerance(4e-5), 1e-4), 10);
    RatioTable table = new RatioTable(args, "the other", "Saltus");
    table.row(
        "weekly CGMY Asian to 4e-5, against the paper's scheme",
        "150",
        () -> againstPaper(Workloads.PAPER_SCHEME.withPaths(PATHS), 4e-5));
    table.row(
        "the same to 1e-5",
        "500",
        () -> againstPaper(Workloads.PAPER_SCHEME.withTolerance(1e-5), 1e-5));
    table.row("variance gamma Asian to 1e-4, against SSJ", "1000", Comparison::gammaAsian);
    table.row(
        "variance gamma path step, against finmath",
        "400",
        () -> Stopwatch.compare(finmathStep(), step(Workloads.TUNED_KERNEL)));
    table.row(
        "variance gamma path step, against the paper's kernel",
        "15",
        () -> Stopwatch.compare(step(Workloads.PAPER_KERNEL), step(Workloads.TUNED_KERNEL)));
    table.row("weekly CGMY path step, against the paper's kernel", "10", Comparison::weeklyStep);
    table.row(
        "variance gamma path step, against drawing and summing Sobol coordinates",
        "",
        () -> Stopwatch.compare(floor(), step(Workloads.TUNED_KERNEL)));
    table.row("variance gamma European to 1e-8, against finmath", "50", Comparison::european);
    table.row("smile of 100 strikes, against finmath", "2", Comparison::smile);
    table.rowIfInstalled(
        "Heston Asian to 1e-4, against QuantLib (scaled from a short run)",
        "200",
        () -> againstQuantLib("asian", Workloads.HESTON_ASIAN, 1e-4, Workloads.HESTON_ASIAN_PRICE));
    table.rowIfInstalled(
        "Heston down-and-out call to 1e-3 by sampling, against QuantLib (scaled likewise)",
        "100",
        () ->
            againstQuantLib(
                "barrier", Workloads.HESTON_BARRIER, 1e-3, Workloads.HESTON_BARRIER_PRICE));
    table.row("a long run on two threads, against one", "1.8", Comparison::threads);
    table.row("the cold command, against a JVM that prints a line", "1/15", ColdStart::measure);
  }

  private static Work weekly(Method method, double bias) {
    return Stopwatch.of(
        WEEKLY_ASIAN.withMethod(method), result -> checked(result, WEEKLY_PRICE, bias));
  }

  private static Times againstPaper(Method paper, double tolerance) {
    return Stopwatch.compare(
        weekly(paper, 2 * tolerance),
        weekly(Method.monteCarlo().withTolerance(tolerance), 2 * tolerance));
  }

  private static Times weeklyStep() {
    return Stopwatch.compare(
        weekly(Workloads.PAPER_KERNEL.withPaths(PATHS), 5e-3).per(26.0 * PATHS),
        weekly(Workloads.TUNED_KERNEL.withPaths(PATHS), 1e-3).per(26.0 * PATHS));
  }

  private static double gammaPrice() {
    return Workloads.fresh()
        .price(GAMMA_ASIAN.withMethod(Method.fourier().withTolerance(1e-6)))
        .price();
  }

  private static Times gammaAsian() {
    double price = gammaPrice();
    Job job = GAMMA_ASIAN.withMethod(Method.monteCarlo().withTolerance(1e-4));
    return Stopwatch.compare(
        seed -> SsjPeer.secondsTo(1e-4, price),
        Stopwatch.of(job, result -> checked(result, price, 1e-4)));
  }

  /**
   * An even table cannot follow this model's spike, so each kernel is held to its own stated bias.
   */
  private static Work step(Method kernel) {
    double price = gammaPrice();
    return Stopwatch.of(
            GAMMA_ASIAN.withMethod(kernel.withPaths(2 * PATHS)),
            result -> checked(result, price, result.estimate().halfWidth()))
        .per(2.0 * PATHS * GAMMA_DATES);
  }

  private static Work finmathStep() {
    int paths = 20_000;
    return Stopwatch.of(seed -> checked(FinmathPeer.simulate(paths, (int) seed), 100, 0.7))
        .per(paths * GAMMA_DATES);
  }

  private static Work floor() {
    Saltus saltus = Workloads.fresh();
    return Stopwatch.of(seed -> Workloads.floor(saltus, GAMMA_DATES, PATHS))
        .per(PATHS * GAMMA_DATES);
  }

  private static Times european() {
    double price = FinmathPeer.european();
    Saltus saltus = Workloads.fresh();
    Job job =
        Job.of(GAMMA_MODEL, GAMMA_MARKET, European.call(100, 1))
            .withMethod(Method.fourier().withTolerance(1e-8));
    return Stopwatch.compare(
        Stopwatch.of(seed -> checked(FinmathPeer.european(), price, 0)),
        Stopwatch.of(seed -> checked(saltus.price(job), price, 1e-6)));
  }

  private static Times smile() {
    double[] strikes = IntStream.range(0, 100).mapToDouble(i -> 60 + i).toArray();
    double[] theirs = FinmathPeer.smile(strikes);
    return Stopwatch.compare(
        Stopwatch.of(seed -> checked(FinmathPeer.smile(strikes)[0], theirs[0], 0)),
        Stopwatch.of(
            seed -> {
              Smile smile =
                  Smile.of(GAMMA_MODEL.logReturn(1), GAMMA_MARKET.forward(0, 1), strikes, 1e-8);
              for (int i = 0; i < strikes.length; i++) {
                checked(
                    GAMMA_MARKET.discount(1) * smile.price(OptionType.CALL, i), theirs[i], 1e-3);
              }
            }));
  }

  /** QuantLib's monthly steps may be off by ten tolerances, and Saltus by one. */
  private static Optional<Times> againstQuantLib(
      String contract, Job job, double tolerance, double price) {
    OptionalDouble theirs = QuantLibPeer.secondsTo(contract, tolerance, price, 10 * tolerance);
    if (theirs.isEmpty()) {
      return Optional.empty();
    }
    Work ours =
        Stopwatch.of(
            job.withMethod(Method.monteCarlo().withTolerance(tolerance)),
            result -> checked(result, price, tolerance));
    Stopwatch.warm(ours, 10);
    return Optional.of(new Times(theirs.getAsDouble(), Stopwatch.warm(ours, 5)));
  }

  private static Times threads() {
    Job job =
        WEEKLY_ASIAN.withMethod(
            Workloads.TUNED_KERNEL.with("controls", "lower-bound").withPaths(1 << 22));
    IntFunction<Work> on =
        threads ->
            Stopwatch.of(
                () -> Saltus.builder().threads(threads).build(),
                (saltus, seed) -> checked(saltus.price(job.withSeed(seed)), WEEKLY_PRICE, 1e-6));
    return Stopwatch.compare(on.apply(1), on.apply(2));
  }
}
