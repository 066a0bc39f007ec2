package org.example.tempered;

import dev.saltus.api.Range;
import dev.saltus.api.control.ImportanceRequest;
import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.Arrays;
import java.util.Optional;

/**
 * Importance sampling that gives each of a path's n uniforms a density in proportion to exp(λu),
 * with λ = lean / √n. That moves the whole path by about 0.28 × lean deviations, under any model.
 */
record LeaningUniforms(double lean) implements ImportanceSampler {
  static final Parameter<Double> LEAN =
      Parameter.number("lean", Range.closed(-10, 10), "above 0 favours rises, below 0 falls");

  @Override
  public Optional<Proposal> prepare(ImportanceRequest request) {
    int dimensions = request.generator().dimensions();
    if (lean == 0 || dimensions == 0) {
      return Optional.empty();
    }
    double slope = lean / Math.sqrt(dimensions);
    double rise = Math.expm1(slope);
    return Optional.of(
        (uniforms, count, weights) -> {
          Arrays.fill(weights, 0, count, 1);
          for (double[] u : uniforms) {
            for (int i = 0; i < count; i++) {
              weights[i] *= rise / slope / (1 + rise * u[i]);
              u[i] = Math.min(Math.log1p(rise * u[i]) / slope, Math.nextDown(1.0));
            }
          }
        });
  }

  static final class ImportanceFactory extends Factory<ImportanceSampler> {
    ImportanceFactory() {
      super(ImportanceSampler.class, "leaning", "leans every uniform to one side", LEAN);
    }

    @Override
    public ImportanceSampler create(Arguments given) {
      return new LeaningUniforms(given.get(LEAN));
    }
  }
}
