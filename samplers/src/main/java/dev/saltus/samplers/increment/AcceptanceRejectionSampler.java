package dev.saltus.samplers.increment;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.TemperedStable;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Baeumer and Meerschaert's rejection from a stable law, for tempered stable jumps. It is exact for
 * Y below 1. Above 1 the stable law has a thin tail on the other side too, which is truncated.
 *
 * <p>The chance of acceptance falls exponentially with the step, so a step is cut into as many
 * pieces as costs least. A truncation that the job fixes applies to the whole step, uncut.
 */
final class AcceptanceRejectionSampler implements IncrementSampler {
  /** However loose the tolerance, the truncation misses no more of the law than this. */
  private static final double MOST_MISSED = 1e-3;

  private static final String NAME = "acceptance-rejection";
  private static final Parameter<Double> TRUNCATION =
      Parameter.number(
              "truncation",
              Range.positive(),
              "where the stable law's thin tail is cut, for Y above 1; auto follows the tolerance")
          .orAuto();

  /** More pieces than this would cost more than any draw may. */
  private static final int MOST_PIECES = 1 << 16;

  /** The search for a truncation moves in steps of 1%, since the cost is exponential in it. */
  private static final double WIDENING = 1.01;

  /** From this missed mass m on, the bound m / (1 − m) on a cdf says nothing. */
  private static final double WORST_BOUND = 0.5;

  private final Optional<Double> truncation;

  AcceptanceRejectionSampler(Optional<Double> truncation) {
    this.truncation = truncation;
  }

  @Override
  public StepSampler prepare(StepRequest request) {
    Decomposition<TemperedStable> whole =
        SamplerRefusals.requireTemperedStable(NAME, request.model());
    List<RejectionTerm> terms = new ArrayList<>();
    double missed = 0;
    for (TemperedStable part : whole.parts()) {
      // The truncated tail lies opposite to the jumps, and the moments on that side lean on it.
      double tempering =
          part.decay() + (part.upward() ? -request.lowestMoment() : request.highestMoment());
      double allowed = request.accuracy() / whole.parts().size();
      RejectionTerm term = term(StableLaw.of(NAME, part, request.time()), tempering, allowed);
      terms.add(term);
      missed += term.missedMass(tempering);
    }
    if (truncation.isPresent()) {
      boolean truncates = whole.parts().stream().anyMatch(part -> part.index() > 1);
      Checks.require(
          truncates, TRUNCATION.name(), truncation.get(), "be left out unless Y is above 1");
      Checks.require(
          missed < WORST_BOUND,
          TRUNCATION.name(),
          truncation.get(),
          "be large enough to keep most of the law, or auto");
    }
    return DecomposedStep.of(NAME, whole, request.time(), terms, bias(whole, missed));
  }

  private RejectionTerm term(StableLaw law, double tempering, double allowed) {
    if (law.part().index() < 1) {
      double pieces = Math.max(1, Math.rint(-law.logLaplace(law.part().decay())));
      return new RejectionTerm(law.piece(pieces), pieces, 0);
    }
    if (truncation.isPresent()) {
      return new RejectionTerm(law, 1, truncation.get());
    }
    RejectionTerm best = narrowest(law, 1, tempering, allowed);
    for (int pieces = 2; pieces <= MOST_PIECES; pieces *= 2) {
      RejectionTerm next = narrowest(law, pieces, tempering, allowed);
      best = next.cost() < best.cost() ? next : best;
    }
    return best;
  }

  /** Moves the truncation out from the tempered mean until little enough is missed. */
  private static RejectionTerm narrowest(
      StableLaw law, int pieces, double tempering, double allowed) {
    StableLaw piece = law.piece(pieces);
    for (double saddle = tempering * WIDENING; ; saddle *= WIDENING) {
      RejectionTerm term = new RejectionTerm(piece, pieces, -piece.temperedMean(saddle));
      if (!(term.missedMass(tempering) > Math.min(allowed, MOST_MISSED))) {
        return term;
      }
    }
  }

  private static SamplerBias bias(Decomposition<TemperedStable> whole, double missed) {
    if (whole.parts().stream().allMatch(part -> part.index() < 1)) {
      return SamplerBias.NONE;
    }
    double bound = missed / (1 - missed);
    // A power of ten, so that steps of similar length give one warning.
    double shown = Math.pow(10, Math.ceil(Math.log10(Math.max(bound, 1e-16))));
    return new SamplerBias(
        OptionalDouble.of(bound),
        List.of(
            "The sampler acceptance-rejection is biased for Y above 1: a step's cdf is off by at"
                + (" most " + Checks.rounded(shown) + ", which the numerical error includes.")));
  }

  static final class SamplerFactory extends Factory<IncrementSampler> {
    SamplerFactory() {
      super(
          IncrementSampler.class,
          NAME,
          "Tempered stable jumps by rejection from a stable law; biased for Y above 1",
          TRUNCATION);
    }

    @Override
    public IncrementSampler create(Arguments arguments) {
      return new AcceptanceRejectionSampler(arguments.find(TRUNCATION));
    }
  }
}
