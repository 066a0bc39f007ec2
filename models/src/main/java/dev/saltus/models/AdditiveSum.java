package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.model.AdditiveCombination;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Measure;
import java.util.List;
import java.util.Optional;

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

  /**
   * The sum as a whole must earn the carry, so the measure changes the sum between each two knots.
   */
  @Override
  public AdditiveModel underMeasure(Measure measure, double carry) {
    return inPieces(this)
        .map(pieces -> pieces.underMeasure(measure, carry))
        .orElseGet(() -> AdditiveCombination.super.underMeasure(measure, carry));
  }

  private static Optional<Piecewise> inPieces(AdditiveModel model) {
    if (model instanceof LevyModel levy) {
      return Optional.of(Piecewise.of(new Piecewise.Piece(Double.POSITIVE_INFINITY, levy)));
    }
    if (model instanceof AdditiveSum sum) {
      List<Piecewise> parts = sum.models.stream().flatMap(part -> inPieces(part).stream()).toList();
      return parts.size() == sum.models.size()
          ? parts.stream().reduce(Piecewise::plus)
          : Optional.empty();
    }
    return model instanceof Piecewise pieces ? Optional.of(pieces) : Optional.empty();
  }
}
