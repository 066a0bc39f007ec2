package dev.saltus.assembly;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.IndependentVariants;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Support;
import dev.saltus.assembly.internal.method.CandidatePricer;
import dev.saltus.formats.document.DocumentWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Prices a job by every method and variant but its own, each at its default tolerance if bounded
 * work reaches that. Where that leaves no sharp opinion, plain sampling gives one.
 */
final class CrossChecker {
  /** Seconds of one core, by a method's own count, beyond which its opinion is not waited for. */
  private static final double MAX_OPINION_SECONDS = 120;

  /** Seconds of one core, by a method's own count, that its samples may take. */
  private static final double SAMPLING_SECONDS = 5;

  /** The size of the sample that shows how much a method's samples vary. */
  private static final long PROBE_PATHS = 4096;

  /** The standard error that is sharp enough, as a share of the contract's scale. */
  private static final double SHARP_ERROR = 1e-4;

  /**
   * An opinion whose interval is this many times wider than both the result's and a sharp one says
   * little.
   */
  private static final double COARSE = 10;

  /** Flips some bits of the job's seed, so that plain sampling shares no draws with its run. */
  private static final long OTHER_SEED = 0x5EED;

  private final Catalog catalog;
  private final JobRunner runner;
  private final Job job;
  private final Result result;
  private final long start = System.nanoTime();
  private final List<CrossCheck.Opinion> opinions = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private CrossChecker(Catalog catalog, JobRunner runner, Job job, Result result) {
    this.catalog = catalog;
    this.runner = runner;
    this.job = job;
    this.result = result;
  }

  static CrossCheck check(Catalog catalog, JobRunner runner, Job job, Result result) {
    CrossChecker checker = new CrossChecker(catalog, runner, job, result);
    for (CandidatePricer candidate : CandidatePricer.defaults(catalog)) {
      Job same = job.withGreeks().withMethod(Method.of(Spec.of(candidate.name())));
      checker.attempt(candidate.name(), same, () -> checker.askVariants(candidate, same));
    }
    checker.askPlainSampling();
    checker.askDatedSampling();
    checker.noteCoarseness();
    return new CrossCheck(checker.opinions, checker.notes);
  }

  private void askVariants(CandidatePricer candidate, Job same) {
    List<Spec> variants =
        candidate.pricer() instanceof IndependentVariants several
            ? several.variants(runner.request(same))
            : List.of();
    for (Spec method : variants.isEmpty() ? List.of(Spec.of(candidate.name())) : variants) {
      if (!isOwn(method)) {
        ask(label(method), job.withMethod(Method.of(method)));
      }
    }
  }

  /**
   * It checks all that a simulation chose, though not the paths' law or the contract's own code.
   */
  private void askPlainSampling() {
    Method plain = Method.plainMonteCarlo().with("tilt", 0.0).with("construction", "sequential");
    String type = plain.spec().type();
    if (!type.equals(result.method().type())
        || opinions.stream()
            .anyMatch(opinion -> isSharp(opinion.result().estimate().standardError()))) {
      return;
    }
    boolean wasRandom =
        result.method().values().get("source") instanceof Spec source
            && source.type().equals("random");
    Method other = wasRandom ? plain.with("source", "sobol") : plain;
    ask(type + " (plain)", job.withMethod(other).withSeed(job.seed() ^ OTHER_SEED));
  }

  /** No path is watched at every moment, but paths on many dates come near. */
  private void askDatedSampling() {
    if (!opinions.isEmpty() || !SampledLimit.serves(job.payoff())) {
      return;
    }
    Job bare = job.withGreeks().withMethod(Method.monteCarlo());
    String label = bare.method().spec().type() + " (on dates)";
    attempt(
        label,
        bare,
        () -> {
          Support support = support(sized(SampledLimit.finer(bare), PROBE_PATHS));
          if (isAffordable(label, support)) {
            Result limit =
                SampledLimit.of(
                    sample(SampledLimit.coarser(bare)), sample(SampledLimit.finer(bare)));
            opinions.add(CrossCheck.Opinion.of(label, limit, result));
          }
        });
  }

  private void noteCoarseness() {
    double useful =
        COARSE
            * Math.max(
                result.estimate().halfWidth(), SHARP_ERROR * job.payoff().scale(job.market()));
    opinions.stream().mapToDouble(opinion -> opinion.result().estimate().halfWidth()).min().stream()
        .filter(sharpest -> sharpest > useful)
        .forEach(
            sharpest ->
                notes.add(
                    "The sharpest opinion is good to "
                        + Checks.rounded(sharpest)
                        + " only, so agreement rules out no smaller fault."));
  }

  /** A method that cannot give the Greeks is asked for the price alone. */
  private void ask(String label, Job same) {
    Job bare = same.withGreeks();
    attempt(
        label,
        bare,
        () -> {
          Support support = support(bare);
          if (support.objection().isPresent()) {
            noteObjection(label, support);
          } else if (same.greeks().isEmpty() || !askWithGreeks(label, same)) {
            run(label, bare);
          }
        });
  }

  private boolean askWithGreeks(String label, Job same) {
    Optional<String> objection = support(same).objection();
    objection.ifPresent(why -> notes.add(label + " gives no Greeks: " + why + "."));
    return objection.isEmpty() && attempt(label + " with Greeks", same, () -> run(label, same));
  }

  private void run(String label, Job same) {
    boolean samples = takes(same, Method.PATHS) && takes(same, Method.TOLERANCE);
    if (isAffordable(label, support(samples ? sized(same, PROBE_PATHS) : same))) {
      opinions.add(CrossCheck.Opinion.of(label, samples ? sample(same) : price(same), result));
    }
  }

  /** Notes why a method is not run, if it is not. */
  private boolean isAffordable(String label, Support support) {
    double cost = support.cost();
    if (support.objection().isPresent()) {
      noteObjection(label, support);
    } else if (secondsLeft() <= 0) {
      notes.add(label + " was not run: maxSeconds had passed.");
    } else if (cost > Math.min(MAX_OPINION_SECONDS, maxSeconds())) {
      notes.add(label + " was not run: it needs about " + Checks.rounded(cost) + " s.");
    } else {
      return true;
    }
    return false;
  }

  private void noteObjection(String label, Support support) {
    notes.add(label + " gives no opinion: " + support.objection().orElseThrow() + ".");
  }

  /**
   * A method's forecast of how much its samples vary can be far off, so a small sample measures
   * that. The tolerance is then one that {@link #SAMPLING_SECONDS} reach even at the rate of random
   * points.
   */
  private Result sample(Job same) {
    Job bare = same.withGreeks();
    double probeSeconds =
        support(sized(bare, 2 * PROBE_PATHS)).cost() - support(sized(bare, PROBE_PATHS)).cost();
    // Each Greek takes about two more valuations of every sample.
    double share =
        probeSeconds
            * (1 + 2 * same.greekNames().size())
            / Math.min(SAMPLING_SECONDS, maxSeconds() / 2);
    double reachable =
        price(sized(bare, PROBE_PATHS)).estimate().standardError() * Math.sqrt(Math.max(share, 0));
    return price(isSharp(reachable) ? same : same.withTolerance(reachable));
  }

  private boolean isSharp(double standardError) {
    return standardError <= SHARP_ERROR * job.payoff().scale(job.market());
  }

  /** A run gets half of the time that is left, so that one method cannot crowd out the rest. */
  private Result price(Job same) {
    boolean timed = Double.isFinite(maxSeconds()) && takes(same, Method.MAX_SECONDS);
    Method method =
        timed
            ? same.method().withMaxSeconds(Math.max(secondsLeft() / 2, Double.MIN_NORMAL))
            : same.method();
    return runner.price(same.withMethod(method), (done, planned) -> {});
  }

  private double maxSeconds() {
    return job.method().spec().values().get(Method.MAX_SECONDS) instanceof Number limit
        ? limit.doubleValue()
        : Double.POSITIVE_INFINITY;
  }

  private double secondsLeft() {
    return maxSeconds() - (System.nanoTime() - start) * 1e-9;
  }

  private static Job sized(Job same, long paths) {
    return same.withMethod(same.method().withPaths(paths));
  }

  private Support support(Job same) {
    return Support.of(runner.pricer(same.method()), runner.request(same));
  }

  private boolean takes(Job same, String key) {
    return catalog.factories(Pricer.class).stream()
        .filter(factory -> factory.name().equals(same.method().spec().type()))
        .flatMap(factory -> factory.parameters().stream())
        .anyMatch(parameter -> parameter.name().equals(key));
  }

  /**
   * Returns whether a step succeeds. A method that fails costs its opinion, not the job's result.
   */
  private boolean attempt(String label, Job same, Runnable step) {
    try {
      runner.run(same, step);
      return true;
    } catch (PricingException | InvalidInputException e) {
      notes.add(label + " failed: " + e.getMessage());
      return false;
    }
  }

  private boolean isOwn(Spec method) {
    return method.type().equals(result.method().type())
        && result.method().values().entrySet().containsAll(method.values().entrySet());
  }

  private static String label(Spec method) {
    return method.values().values().stream()
        .map(value -> " (" + DocumentWriter.inline(value) + ")")
        .collect(Collectors.joining("", method.type(), ""));
  }
}
