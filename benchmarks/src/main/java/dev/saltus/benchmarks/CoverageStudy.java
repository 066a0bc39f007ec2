package dev.saltus.benchmarks;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Method;
import dev.saltus.assembly.Saltus;
import dev.saltus.assembly.Trade;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * Counts how often the 95% interval of a sampling method holds the true price, over many seeds, and
 * prints the counts as a Markdown table. The true prices come from the deterministic pricer.
 *
 * <p>Arguments, both optional: the number of seeds, and a pattern that the jobs' names must
 * contain. It exits with 1 if a job is covered less than 93% of the time, or the jobs more than 98%
 * on average.
 */
public final class CoverageStudy {
  private static final int DEFAULT_SEEDS = 1000;
  private static final double LEAST = 0.93;
  private static final double MOST_ON_AVERAGE = 0.98;

  private CoverageStudy() {}

  /** Runs the study. */
  public static void main(String[] args) throws IOException {
    int seeds = args.length > 0 ? Integer.parseInt(args[0]) : DEFAULT_SEEDS;
    Pattern wanted = Pattern.compile(args.length > 1 ? args[1] : "");
    Saltus saltus = Saltus.builder().threads(1).build();
    System.out.println("| job | covered | error / standard error: rms | worst | median paths |");
    System.out.println("|---|---:|---:|---:|---:|");
    DoubleSummaryStatistics coverage = new DoubleSummaryStatistics();
    for (Trade trade : saltus.reader().parse(jobs(), "coverage.yaml")) {
      if (wanted.matcher(trade.name()).find()) {
        coverage.accept(study(saltus, trade.job(), seeds));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%n%d jobs, %d seeds each: at least %.1f%%, on average %.1f%%%n",
        coverage.getCount(),
        seeds,
        100 * coverage.getMin(),
        100 * coverage.getAverage());
    System.exit(coverage.getMin() >= LEAST && coverage.getAverage() <= MOST_ON_AVERAGE ? 0 : 1);
  }

  private static String jobs() throws IOException {
    try (InputStream in = CoverageStudy.class.getResourceAsStream("coverage.yaml")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static double study(Saltus saltus, Job job, int seeds) {
    double rough = saltus.price(job).standardError();
    Estimate truth =
        saltus.price(job.withMethod(Method.fourier().withTolerance(rough / 50))).estimate();
    if (truth.halfWidth() > rough / 10) {
      throw new IllegalStateException(job.name() + " has no reference that is close enough");
    }
    List<Result> results =
        LongStream.rangeClosed(1, seeds)
            .parallel()
            .mapToObj(seed -> saltus.price(job.withSeed(seed)))
            .toList();
    double covered = 0;
    double squares = 0;
    double worst = 0;
    for (Result result : results) {
      double error = Math.abs(result.price() - truth.value());
      covered += error <= result.estimate().halfWidth() ? 1 : 0;
      squares += Math.pow(error / result.standardError(), 2);
      worst = Math.max(worst, error / result.standardError());
    }
    long paths = results.stream().map(Result::paths).sorted().toList().get(seeds / 2);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f%% | %.2f | %.1f | %,d |%n",
        job.name(),
        100 * covered / seeds,
        Math.sqrt(squares / seeds),
        worst,
        paths);
    return covered / seeds;
  }
}
