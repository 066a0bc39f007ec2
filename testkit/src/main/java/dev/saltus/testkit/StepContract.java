package dev.saltus.testkit;

import dev.saltus.api.model.LevyModel;

/** One step of an additive model, held to the laws of the Lévy process that would make it. */
final class StepContract extends LevyModelContract {
  private final AdditiveModelContract whole;
  private final double from;
  private final double to;

  StepContract(AdditiveModelContract whole, double from, double to) {
    this.whole = whole;
    this.from = from;
    this.to = to;
  }

  @Override
  protected LevyModel model() {
    return whole.model().increment(from, to).over(to - from).process();
  }

  @Override
  protected boolean stripIsWidest() {
    return whole.stripIsWidest();
  }
}
