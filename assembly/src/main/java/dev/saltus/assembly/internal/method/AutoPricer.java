package dev.saltus.assembly.internal.method;

import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.BlockWork;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Support;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Tries the pricers that support a job, in order of cost, until one reaches the tolerance. */
final class AutoPricer implements Pricer {
  /** Seconds for which a deterministic answer is worth waiting, however cheap a sampled one. */
  private static final double PATIENCE = 5;

  /** The cost, in seconds, beyond which a result short of its tolerance is not tried again. */
  private static final double RETRY_BUDGET = 60;

  private record Offer(CandidatePricer candidate, double cost) {
    boolean preferred() {
      return !candidate.samples() && cost <= PATIENCE;
    }
  }

  private final List<CandidatePricer> candidates;

  AutoPricer(List<CandidatePricer> candidates) {
    this.candidates = List.copyOf(candidates);
  }

  @Override
  public Support support(PricingRequest request) {
    List<String> objections = new ArrayList<>();
    List<Offer> offers = offers(request, objections);
    return offers.isEmpty()
        ? Support.none(String.join("; ", objections))
        : Support.at(offers.get(0).cost);
  }

  private List<Offer> offers(PricingRequest request, List<String> objections) {
    List<Offer> offers = new ArrayList<>();
    for (CandidatePricer candidate : candidates) {
      Support support = candidate.pricer().support(request);
      support
          .objection()
          .ifPresentOrElse(
              objection -> objections.add("for " + candidate.name() + ", " + objection),
              () -> offers.add(new Offer(candidate, support.cost())));
    }
    offers.sort(
        Comparator.comparing((Offer offer) -> !offer.preferred()).thenComparingDouble(Offer::cost));
    return offers;
  }

  @Override
  public Result price(PricingRequest request) {
    List<String> setbacks = new ArrayList<>();
    Result best = null;
    PricingException failure = null;
    for (Offer offer : offers(request, new ArrayList<>())) {
      if (best != null && offer.cost > RETRY_BUDGET) {
        continue;
      }
      String name = offer.candidate.name();
      try {
        Result result = offer.candidate.pricer().price(request);
        if (result.reachedTolerance()) {
          return withSetbacks(result, setbacks);
        }
        if (best == null || result.estimate().halfWidth() < best.estimate().halfWidth()) {
          best = result;
        }
        setbacks.add(
            name + " missed the tolerance, at " + result.toString().replace("+/-", "within"));
        if (offer.candidate.samples()) {
          break; // It has spent the job's budget of time.
        }
      } catch (PricingException e) {
        setbacks.add(name + " failed: " + String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        failure = e;
      }
    }
    if (best != null) {
      return withSetbacks(best, setbacks.size() > 1 ? setbacks : List.of());
    }
    String message = String.join("; ", setbacks);
    throw failure == null
        ? new PricingException("no method supports the job")
        : new PricingException(message, failure);
  }

  private static Result withSetbacks(Result result, List<String> setbacks) {
    if (setbacks.isEmpty()) {
      return result;
    }
    String warning =
        "The price is by " + result.method().type() + "; " + String.join("; ", setbacks) + ".";
    return result.toBuilder().warnings(List.of(warning)).build();
  }

  @Override
  public Optional<BlockWork> restore(PricingRequest request, Spec plan) {
    return candidates.stream()
        .filter(candidate -> candidate.name().equals(plan.type()))
        .findFirst()
        .flatMap(candidate -> candidate.pricer().restore(request, plan));
  }
}
