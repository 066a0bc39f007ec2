package dev.saltus.samplers.increment;

import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.model.Decomposition;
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
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Brownian motion on a clock that is tabulated from its own transform, or drawn exactly if it is a
 * gamma process. For CGMY this is Ballotta and Kyriakou's MC-FT2.
 */
final class SubordinationSampler implements IncrementSampler {
  private static final String NAME = "subordination";
  private static final Parameter<Component<CdfInverter>> INVERTER =
      Parameter.component("inverter", CdfInverter.class, "how the clock's cdf is computed")
          .orAuto();

  private final IncrementSampler tables;
  private final boolean alwaysTabulates;

  /**
   * Creates the sampler from one that gives tables; a job that names an inverter always uses it.
   */
  SubordinationSampler(IncrementSampler tables, boolean alwaysTabulates) {
    this.tables = tables;
    this.alwaysTabulates = alwaysTabulates;
  }

  @Override
  public StepSampler prepare(StepRequest request) {
    Decomposition<Subordination> whole =
        request
            .model()
            .subordination()
            .orElseThrow(
                () ->
                    SamplerRefusals.of(
                        NAME, "it is not declared to be Brownian motion on a clock"));
    List<ClockedTerm> terms = new ArrayList<>();
    List<TabulatedClock> tabulated = new ArrayList<>();
    for (Subordination part : whole.parts()) {
      Optional<ClockedTerm> exact =
          alwaysTabulates ? Optional.empty() : GammaClock.term(part, request.time());
      if (exact.isPresent()) {
        terms.add(exact.get());
      } else {
        TabulatedClock clock = TabulatedClock.of(tables, request, part);
        tabulated.add(clock);
        terms.add(clock.term());
      }
    }
    SamplerBias bias =
        new SamplerBias(
            OptionalDouble.of(tabulated.stream().mapToDouble(TabulatedClock::errorBound).sum()),
            tabulated.stream().flatMap(clock -> clock.step().warnings().stream()).toList());
    boolean oneTable = tabulated.size() == 1 && terms.size() == 1;
    return DecomposedStep.of(NAME, whole, request.time(), terms, bias)
        .withChoices(oneTable ? tabulated.get(0).step().choices() : Map.of());
  }

  static final class SamplerFactory extends Factory<IncrementSampler> {
    private final Catalog catalog;

    @Inject
    SamplerFactory(Catalog catalog) {
      super(IncrementSampler.class, NAME, "Brownian motion on a random clock", INVERTER);
      this.catalog = catalog;
    }

    @Override
    public IncrementSampler create(Arguments arguments) {
      Optional<Component<CdfInverter>> inverter = arguments.find(INVERTER);
      Spec inversion = Spec.of("inversion");
      Spec tables =
          inverter.map(named -> inversion.with(INVERTER.name(), named.spec())).orElse(inversion);
      return new SubordinationSampler(
          catalog.create(IncrementSampler.class, tables).instance(), inverter.isPresent());
    }
  }
}
