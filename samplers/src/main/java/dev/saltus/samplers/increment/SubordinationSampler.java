package dev.saltus.samplers.increment;

import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.numerics.Moments;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Brownian motion on a clock that is tabulated from its own transform. For CGMY this is Ballotta
 * and Kyriakou's MC-FT2.
 */
final class SubordinationSampler implements IncrementSampler {
  private static final String NAME = "subordination";
  private static final Parameter<Component<CdfInverter>> INVERTER =
      Parameter.component("inverter", CdfInverter.class, "how the clock's cdf is computed")
          .withDefaultType("auto");

  /** The clock is first asked for this many times the accuracy, which suits most models. */
  private static final double TIGHTENING = 30;

  private static final double FINEST_ACCURACY = 1e-13;

  private final IncrementSampler clockSampler;

  /** Creates the sampler from one that gives tables. */
  SubordinationSampler(IncrementSampler clockSampler) {
    this.clockSampler = clockSampler;
  }

  @Override
  public StepSampler prepare(StepRequest request) {
    Decomposition<Subordination> whole =
        request
            .model()
            .subordination()
            .orElseThrow(
                () -> Refusals.of(NAME, "it is not declared to be Brownian motion on a clock"));
    double accuracy = request.accuracy() / TIGHTENING;
    AdditiveStep step = step(request, whole, accuracy);
    double excess = step.errorBound().orElseThrow() / request.accuracy();
    if (excess <= 1 || accuracy <= FINEST_ACCURACY) {
      return step;
    }
    // At worst the increment's error goes with the square root of the clock's.
    AdditiveStep finer =
        step(request, whole, Math.max(FINEST_ACCURACY, accuracy / (4 * excess * excess)));
    return finer.errorBound().orElseThrow() < step.errorBound().orElseThrow() ? finer : step;
  }

  private AdditiveStep step(
      StepRequest request, Decomposition<Subordination> whole, double clockAccuracy) {
    double time = request.time();
    List<ClockedTerm> terms = new ArrayList<>();
    Set<Map<String, Object>> choices = new HashSet<>();
    List<String> warnings = new ArrayList<>();
    double bound = 0;
    for (Subordination part : whole.parts()) {
      StepSampler clock = clockSampler.prepare(clockRequest(request, part, clockAccuracy));
      QuantileTable table =
          clock.table().orElseThrow(() -> Refusals.of(NAME, "its clock has no table of quantiles"));
      ClockedTerm term = new ClockedTerm(part, table, part.clock().drift() * time);
      terms.add(term);
      choices.add(clock.choices());
      warnings.addAll(clock.warnings());
      bound +=
          term.errorBound(
              deviation(part.clock(), time),
              deviation(request.model(), time),
              whole.variance() * time);
    }
    return AdditiveStep.of(
            NAME, whole, time, terms, new Bias(OptionalDouble.of(bound), List.copyOf(warnings)))
        .withChoices(choices.size() == 1 ? choices.iterator().next() : Map.of());
  }

  private static StepRequest clockRequest(
      StepRequest request, Subordination part, double accuracy) {
    double first = part.clockMoment(request.lowestMoment());
    double second = part.clockMoment(request.highestMoment());
    return StepRequest.of(part.clock(), request.time(), accuracy)
        .withMoments(Math.min(0, Math.min(first, second)), Math.max(0, Math.max(first, second)));
  }

  private static double deviation(LevyModel model, double time) {
    return Moments.of(model.logReturn(time)).width();
  }

  static final class SamplerFactory extends Factory<IncrementSampler> {
    private final Catalog catalog;

    @Inject
    SamplerFactory(Catalog catalog) {
      super(IncrementSampler.class, NAME, "Brownian motion on a tabulated random clock", INVERTER);
      this.catalog = catalog;
    }

    @Override
    public IncrementSampler create(Arguments arguments) {
      Spec inversion = Spec.of("inversion").with(INVERTER.name(), arguments.get(INVERTER).spec());
      return new SubordinationSampler(catalog.create(IncrementSampler.class, inversion).instance());
    }
  }
}
