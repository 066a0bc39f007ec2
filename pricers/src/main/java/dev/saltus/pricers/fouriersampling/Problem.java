package dev.saltus.pricers.fouriersampling;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fouriersampling.Representation.Form;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What there is to sample for one job, before any tuning.
 *
 * @param forwards the terms that need no integral
 * @param integrals for each integral, the representations that the model and the keys allow
 * @param order the power of the frequency by which Greeks multiply the integrands
 */
record Problem(List<Term> forwards, List<List<Candidate>> integrals, int order) {
  /**
   * A representation that can be sampled.
   *
   * @param start a damping inside its region: the job's own, if it gives one
   */
  record Candidate(Representation representation, Integral integral, List<Double> start) {
    double[] damping() {
      return start.stream().mapToDouble(Double::doubleValue).toArray();
    }
  }

  /**
   * Sets a job up.
   *
   * @throws UnsupportedJob if the method cannot price it
   * @throws InvalidInputException if a key does not suit it
   */
  static Problem of(PricingRequest request, Settings settings) {
    Valuation valuation = request.valuation();
    Decomposition sum = Decomposition.of(valuation, settings.areAllOpen());
    int order = request.sensitivities().stream().mapToInt(Sensitivity::order).max().orElse(0);
    int count = sum.integrals().size();
    Checks.require(
        count <= 1 || settings.damping().isEmpty(),
        Settings.DAMPING.name(),
        settings.damping(),
        "be left out, since this contract is a sum of " + count + " integrals");
    for (Term forward : sum.forwards()) {
      if (!new Integral(forward, valuation).region().contains(new double[0])) {
        throw new UnsupportedJob("the contract's mean is not finite under this model");
      }
    }
    List<List<Candidate>> integrals =
        sum.integrals().stream()
            .map(alternatives -> candidates(alternatives, valuation, settings, order))
            .toList();
    return new Problem(sum.forwards(), integrals, order);
  }

  private static List<Candidate> candidates(
      List<Representation> alternatives, Valuation valuation, Settings settings, int order) {
    List<Candidate> candidates = new ArrayList<>();
    for (Representation representation : allowed(alternatives, settings.form())) {
      Integral integral = new Integral(representation.integral(), valuation);
      if (!integral.law().hasFullRank()) {
        throw new UnsupportedJob("the prices that the contract looks at have no joint density");
      }
      Optional<double[]> interior = integral.region().interior();
      if (interior.isEmpty()) {
        continue;
      }
      checkDecay(integral, interior.get(), order);
      int dimensions = integral.dimensions();
      Settings.spread(Settings.ALPHA, settings.alpha(), dimensions);
      Settings.spread(Settings.THETA, settings.theta(), dimensions);
      Optional<double[]> given = Settings.spread(Settings.DAMPING, settings.damping(), dimensions);
      given.ifPresent(integral.region()::check);
      List<Double> start = Arrays.stream(given.orElse(interior.get())).boxed().toList();
      candidates.add(new Candidate(representation, integral, start));
      if (given.isPresent()) {
        break;
      }
    }
    if (candidates.isEmpty()) {
      throw new UnsupportedJob("no damping suits both the contract and the model's strip");
    }
    return candidates;
  }

  private static List<Representation> allowed(
      List<Representation> alternatives, Optional<Form> form) {
    if (form.isEmpty()) {
      return alternatives;
    }
    List<String> words = alternatives.stream().map(each -> each.form().word()).toList();
    String word = form.get().word();
    Checks.require(
        words.contains(word),
        Settings.FORM.name(),
        word,
        "be " + String.join(" or ", words) + " for this contract");
    return List.of(alternatives.get(words.indexOf(word)));
  }

  private static void checkDecay(Integral integral, double[] damping, int order) {
    if (!new Tails(integral, damping, 1, order).decay()) {
      throw new UnsupportedJob(
          "the model's transform decays too slowly for "
              + (order > 0 ? "these Greeks" : "this contract")
              + " to have a finite variance");
    }
  }
}
