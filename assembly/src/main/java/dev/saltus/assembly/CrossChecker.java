package dev.saltus.assembly;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Support;
import dev.saltus.assembly.internal.method.Candidate;
import dev.saltus.formats.document.DocumentWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Prices a job by every method but its own, each at its default tolerance. */
final class CrossChecker {
  /** Seconds of one core, by a method's own count, beyond which its opinion is not waited for. */
  private static final double MAX_COST = 120;

  private final Catalog catalog;
  private final Engine engine;

  CrossChecker(Catalog catalog, Engine engine) {
    this.catalog = catalog;
    this.engine = engine;
  }

  CrossCheck check(Job job, Result result) {
    List<CrossCheck.Opinion> opinions = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Job plain = job.withGreeks();
    PricingRequest request = engine.guard(plain, () -> engine.request(plain));
    for (Candidate candidate : Candidate.defaults(catalog)) {
      Spec method = Spec.of(candidate.name());
      if (repeats(method, result.method())) {
        continue;
      }
      String label = label(method);
      Job second = plain.withMethod(Method.of(method));
      try {
        Optional<String> objection = engine.guard(second, () -> objection(second, request));
        if (objection.isPresent()) {
          notes.add(label + " gives no opinion: " + objection.get() + ".");
        } else {
          Result other = engine.price(second, (done, planned) -> {});
          opinions.add(CrossCheck.Opinion.of(label, other, result.estimate()));
        }
      } catch (PricingException | InvalidInputException e) {
        notes.add(label + " failed: " + e.getMessage());
      }
    }
    return new CrossCheck(opinions, notes);
  }

  private Optional<String> objection(Job job, PricingRequest request) {
    Support support = engine.pricer(job.method()).support(request);
    if (support.objection().isEmpty() && support.cost() > MAX_COST) {
      return Optional.of("it would take about " + Checks.rounded(support.cost()) + " s");
    }
    return support.objection();
  }

  private static boolean repeats(Spec method, Spec resolved) {
    return method.type().equals(resolved.type())
        && resolved.values().entrySet().containsAll(method.values().entrySet());
  }

  private static String label(Spec method) {
    return method.values().values().stream()
        .map(value -> " (" + DocumentWriter.inline(value) + ")")
        .collect(Collectors.joining("", method.type(), ""));
  }
}
