package dev.saltus.models;

import dev.saltus.api.model.Measure;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;

/** Names the measure that changes the drift alone. */
final class MeanCorrectingFactory extends Factory<Measure> {
  MeanCorrectingFactory() {
    super(Measure.class, "mean-correcting", "Keeps the model and sets its drift to the forward's");
  }

  @Override
  public Measure create(Arguments arguments) {
    return Measure.MEAN_CORRECTING;
  }
}
