package dev.saltus.api.clock;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.IndependentSum;
import dev.saltus.api.model.LinearCombination;
import dev.saltus.api.model.LinearFactorModel;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.Model;
import java.util.ArrayList;
import java.util.List;

/**
 * A model taken apart into what runs on clocks and what runs in calendar time. An asset that loads
 * on a {@link ClockedModel} gets that factor's time change {@linkplain TimeChange#scaled scaled} by
 * the loading, and so stays a martingale.
 *
 * @param timeChanges by asset, one for each clock
 * @param calendar the rest, a model of as many assets with independent steps
 */
@Experimental
public record ClockedFactors(List<List<TimeChange>> timeChanges, Model calendar) {
  private static final AdditiveModel STILL = LinearCombination.of(List.of());

  /** Copies the lists. */
  public ClockedFactors {
    timeChanges = timeChanges.stream().map(List::copyOf).toList();
  }

  /** Returns whether a model runs on a clock, or has factors that do beside additive ones. */
  public static boolean existFor(Model model) {
    return model instanceof LinearFactorModel several
        ? several.factors().stream().anyMatch(ClockedModel.class::isInstance)
            && several.factors().stream()
                .allMatch(
                    factor -> factor instanceof ClockedModel || factor instanceof AdditiveModel)
        : model instanceof ClockedModel;
  }

  /**
   * Takes a model apart.
   *
   * @throws dev.saltus.api.InvalidInputException if it has no clock, or a loading leaves no forward
   */
  public static ClockedFactors of(Model model) {
    Checks.require(existFor(model), "model", "one without a clock", "run on a clock");
    if (model instanceof ClockedModel one) {
      return new ClockedFactors(
          List.of(List.of(one.timeChange())), one.calendarPart().orElse(STILL));
    }
    LinearFactorModel several = (LinearFactorModel) model;
    List<List<TimeChange>> changes = new ArrayList<>();
    List<List<Double>> loadings = new ArrayList<>();
    for (int asset = 0; asset < several.assets(); asset++) {
      List<TimeChange> own = new ArrayList<>();
      for (int factor = 0; factor < several.factors().size(); factor++) {
        if (several.factors().get(factor) instanceof ClockedModel clocked) {
          own.add(clocked.timeChange().scaled(several.loading(asset, factor)));
        }
      }
      changes.add(own);
      loadings.add(several.loadingsOf(asset));
    }
    List<Model> rest =
        several.factors().stream()
            .map(
                factor ->
                    factor instanceof ClockedModel clocked
                        ? clocked.calendarPart().orElse(STILL)
                        : (Model) factor)
            .toList();
    return new ClockedFactors(changes, LinearFactorModel.of(rest, loadings));
  }

  /** Returns the law of an asset's log-return to a time, but for a constant. */
  public CharacteristicFunction logReturn(int asset, double time) {
    MarginalModel rest =
        calendar instanceof LinearFactorModel several
            ? several.margin(asset).orElseThrow()
            : (MarginalModel) calendar;
    List<CharacteristicFunction> laws = new ArrayList<>(List.of(rest.logReturn(time)));
    timeChanges.get(asset).forEach(change -> laws.add(change.lawAt(time)));
    return new IndependentSum(laws, 0);
  }
}
