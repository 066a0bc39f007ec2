package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.model.AdditiveCombination;
import dev.saltus.api.model.AdditiveModel;
import java.util.List;

/**
 * The sum of independent additive processes: what {@link SumModel} is for Lévy processes.
 *
 * @param models at least one
 */
public record AdditiveSum(List<AdditiveModel> models) implements AdditiveCombination {
  /** Checks and copies the list. */
  public AdditiveSum {
    Checks.require(!models.isEmpty(), "models", "none", "list at least one model");
    models = List.copyOf(models);
  }

  /** Returns the sum of these models. */
  public static AdditiveSum of(AdditiveModel... models) {
    return new AdditiveSum(List.of(models));
  }

  @Override
  public List<AdditiveModel> parts() {
    return models;
  }
}
