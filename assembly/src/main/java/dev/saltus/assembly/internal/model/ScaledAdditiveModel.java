package dev.saltus.assembly.internal.model;

import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.StepLaw;

/** An additive process times a factor above 0, whose steps keep all that samplers need of them. */
record ScaledAdditiveModel(AdditiveModel base, double factor) implements AdditiveModel {
  @Override
  public StepLaw increment(double from, double to) {
    StepLaw step = base.increment(from, to);
    return new StepLaw(new ScaledLevyModel(step.process(), factor), step.time());
  }

  @Override
  public AdditiveModel seenAfter(double elapsed) {
    return new ScaledAdditiveModel(base.seenAfter(elapsed), factor);
  }
}
