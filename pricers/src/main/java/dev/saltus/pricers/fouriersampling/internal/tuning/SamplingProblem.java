package dev.saltus.pricers.fouriersampling.internal.tuning;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fouriersampling.internal.integral.ParsevalIntegral;
import dev.saltus.pricers.fouriersampling.internal.integral.PriceTerm;
import dev.saltus.pricers.fouriersampling.internal.terms.ContractTerms;
import dev.saltus.pricers.fouriersampling.internal.terms.Representation;
import dev.saltus.pricers.fouriersampling.internal.terms.Representation.Form;
import dev.saltus.pricers.internal.UnsupportedJob;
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
public record SamplingProblem(
    List<PriceTerm> forwards, List<List<Candidate>> integrals, int order) {
  /**
   * A representation that can be sampled.
   *
   * @param start a damping inside its region: the job's own, if it gives one
   */
  public record Candidate(
      Representation representation, ParsevalIntegral integral, List<Double> start) {
    double[] damping() {
      return start.stream().mapToDouble(Double::doubleValue).toArray();
    }
  }

  /**
   * Sets a job up.
   *
   * @throws Objection if the method cannot price it
   * @throws InvalidInputException if a key does not suit it
   */
  public static SamplingProblem of(PricingRequest request, FourierSamplingSettings settings) {
    Valuation valuation = request.valuation();
    ContractTerms sum = ContractTerms.of(valuation, settings.areAllOpen());
    int order = request.sensitivities().stream().mapToInt(Sensitivity::order).max().orElse(0);
    int count = sum.integrals().size();
    Checks.require(
        count <= 1 || settings.damping().isEmpty(),
        FourierSamplingSettings.DAMPING.name(),
        settings.damping(),
        "be left out, since this contract is a sum of " + count + " integrals");
    for (PriceTerm forward : sum.forwards()) {
      if (!new ParsevalIntegral(forward, valuation).region().contains(new double[0])) {
        throw new UnsupportedJob("the contract's mean is not finite under this model");
      }
    }
    List<List<Candidate>> integrals =
        sum.integrals().stream()
            .map(alternatives -> candidates(alternatives, valuation, settings, order))
            .toList();
    return new SamplingProblem(sum.forwards(), integrals, order);
  }

  private static List<Candidate> candidates(
      List<Representation> alternatives,
      Valuation valuation,
      FourierSamplingSettings settings,
      int order) {
    List<Candidate> candidates = new ArrayList<>();
    for (Representation representation : allowed(alternatives, settings.form())) {
      ParsevalIntegral integral = new ParsevalIntegral(representation.integral(), valuation);
      if (!integral.law().hasFullRank()) {
        throw new UnsupportedJob("the prices that the contract looks at have no joint density");
      }
      Optional<double[]> interior = integral.region().interior();
      if (interior.isEmpty()) {
        continue;
      }
      checkDecay(integral, interior.get(), order);
      int dimensions = integral.dimensions();
      FourierSamplingSettings.spread(FourierSamplingSettings.ALPHA, settings.alpha(), dimensions);
      FourierSamplingSettings.spread(FourierSamplingSettings.THETA, settings.theta(), dimensions);
      Optional<double[]> given =
          FourierSamplingSettings.spread(
              FourierSamplingSettings.DAMPING, settings.damping(), dimensions);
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
        FourierSamplingSettings.FORM.name(),
        word,
        "be " + String.join(" or ", words) + " for this contract");
    return List.of(alternatives.get(words.indexOf(word)));
  }

  private static void checkDecay(ParsevalIntegral integral, double[] damping, int order) {
    if (!new IntegrandTails(integral, damping, 1, order).decay()) {
      throw new UnsupportedJob(
          "the model's transform decays too slowly for "
              + (order > 0 ? "these Greeks" : "this contract")
              + " to have a finite variance");
    }
  }
}
