package dev.saltus.models;

import dev.saltus.api.clock.ClockedModel;
import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.model.AdditiveModel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The sum of one model on a random clock and independent Lévy or additive ones.
 *
 * @param clocked the model on a clock
 * @param models the others
 */
public record ClockedSum(ClockedModel clocked, List<AdditiveModel> models) implements ClockedModel {
  /** Copies the list. */
  public ClockedSum {
    models = List.copyOf(models);
  }

  /** Returns the sum of these models. */
  public static ClockedSum of(ClockedModel clocked, AdditiveModel... models) {
    return new ClockedSum(clocked, List.of(models));
  }

  @Override
  public TimeChange timeChange() {
    return clocked.timeChange();
  }

  @Override
  public Optional<AdditiveModel> calendarPart() {
    List<AdditiveModel> parts =
        Stream.concat(clocked.calendarPart().stream(), models.stream()).toList();
    return parts.size() < 2 ? parts.stream().findFirst() : Optional.of(SumModel.ofAdditive(parts));
  }
}
