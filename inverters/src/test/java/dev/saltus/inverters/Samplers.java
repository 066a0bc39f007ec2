package dev.saltus.inverters;

import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.TableCache;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;

/** Builds the sampler as a job would. */
final class Samplers {
  private Samplers() {}

  /** A model that declares only its exponent and strip. */
  record Bare(LevyModel model) implements LevyModel {
    @Override
    public Complex exponent(Complex u) {
      return model.exponent(u);
    }

    @Override
    public Strip strip() {
      return model.strip();
    }
  }

  static IncrementSampler of(
      InversionSampler.SamplerFactory factory, BuiltInInverter inverter, Map<String, ?> keys) {
    Map<String, Object> values = new HashMap<>(keys);
    values.put("inverter", new Component<CdfInverter>(inverter, Spec.of(inverter.name())));
    return factory.create(Arguments.of(factory, values));
  }

  static IncrementSampler of(BuiltInInverter inverter) {
    return of(new InversionSampler.SamplerFactory(TableCache.NONE), inverter, Map.of());
  }

  static IncrementSampler evenGrid(String interpolation, long points) {
    Map<String, Object> keys = Map.of("interpolation", interpolation, "points", points);
    return of(new InversionSampler.SamplerFactory(TableCache.NONE), new HilbertInverter(), keys);
  }

  static QuantileTable table(LevyModel model, double time, double accuracy) {
    return of(new AutoInverter())
        .prepare(StepRequest.of(model, time, accuracy))
        .table()
        .orElseThrow();
  }
}
