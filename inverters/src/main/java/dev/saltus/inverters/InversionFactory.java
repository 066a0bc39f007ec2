package dev.saltus.inverters;

import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import java.util.Map;

/** The sampler that draws any model by inverting its tabulated cdf. */
final class InversionFactory extends Factory<IncrementSampler> {
  private static final long CACHE_BYTES = 24L << 20;

  private static final Parameter<Component<CdfInverter>> INVERTER =
      Parameter.component("inverter", CdfInverter.class, "how the cdf is computed")
          .withDefaultType("auto");

  private final TableCache cache = new TableCache(CACHE_BYTES);

  InversionFactory() {
    super(
        IncrementSampler.class, "inversion", "Any model, from a table of its quantiles.", INVERTER);
  }

  @Override
  public IncrementSampler create(Arguments arguments) {
    Component<CdfInverter> inverter = arguments.get(INVERTER);
    return request ->
        cache.get(TableCache.Key.of(request, inverter.spec()), () -> build(request, inverter));
  }

  private static TableStep build(StepRequest request, Component<CdfInverter> inverter) {
    TableGoal goal = new TableGoal(request);
    InversionRequest inversion = InversionRequest.of(goal.law(), goal.accuracy() / 400);
    Object used = inverter.spec();
    CdfInverter chosen = inverter.instance();
    if (chosen instanceof AutoInverter) {
      BuiltInInverter best = AutoInverter.choose(inversion);
      used = Spec.of(best.name());
      chosen = best;
    }
    SizedTable table =
        goal.moments().width() == 0
            ? new ConstantTable(goal.moments().centre())
            : SearchFreeTable.of(goal, chosen.invert(inversion));
    return new TableStep(table, Map.of(INVERTER.name(), used));
  }
}
