package dev.saltus.assembly;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.IndependentVariants;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Support;
import dev.saltus.assembly.internal.method.CandidatePricer;
import dev.saltus.formats.document.DocumentWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Prices a job by every method and variant but its own, each at its default tolerance. */
final class CrossChecker {
  /** Seconds of one core, by a method's own count, beyond which its opinion is not waited for. */
  private static final double MAX_OPINION_SECONDS = 120;

  private final JobRunner runner;
  private final Job job;
  private final Result result;
  private final List<CrossCheck.Opinion> opinions = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private CrossChecker(JobRunner runner, Job job, Result result) {
    this.runner = runner;
    this.job = job;
    this.result = result;
  }

  static CrossCheck check(Catalog catalog, JobRunner runner, Job job, Result result) {
    CrossChecker checker = new CrossChecker(runner, job.withGreeks(), result);
    for (CandidatePricer candidate : CandidatePricer.defaults(catalog)) {
      checker.attempt(
          Spec.of(candidate.name()), (method, same) -> checker.askVariants(candidate, same));
    }
    return new CrossCheck(checker.opinions, checker.notes);
  }

  private void askVariants(CandidatePricer candidate, Job same) {
    List<Spec> variants =
        candidate.pricer() instanceof IndependentVariants several
            ? several.variants(runner.request(same))
            : List.of();
    for (Spec method : variants.isEmpty() ? List.of(Spec.of(candidate.name())) : variants) {
      if (!isOwn(method)) {
        attempt(method, this::ask);
      }
    }
  }

  private void ask(Spec method, Job same) {
    Support support = runner.pricer(same.method()).support(runner.request(same));
    String label = label(method);
    if (support.objection().isPresent()) {
      notes.add(label + " gives no opinion: " + support.objection().get() + ".");
    } else if (support.cost() > MAX_OPINION_SECONDS) {
      notes.add(label + " was not run: it needs about " + Checks.rounded(support.cost()) + " s.");
    } else {
      Result other = runner.price(same, (done, planned) -> {});
      opinions.add(CrossCheck.Opinion.of(label, other, result.estimate()));
    }
  }

  /** A second method that fails costs its opinion, not the job's result. */
  private void attempt(Spec method, BiConsumer<Spec, Job> step) {
    Job same = job.withMethod(Method.of(method));
    try {
      runner.run(same, () -> step.accept(method, same));
    } catch (PricingException | InvalidInputException e) {
      notes.add(label(method) + " failed: " + e.getMessage());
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
