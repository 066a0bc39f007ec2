package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.clock.ClockedModel;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.LinearCombination;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.model.TemperedStable;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The sum of independent Lévy processes, whose exponents add. It declares whatever all of them do.
 *
 * @param models at least one
 */
public record SumModel(List<LevyModel> models) implements LinearCombination {
  private static final Parameter<List<Component<Model>>> MODELS =
      Parameter.components("models", Model.class, "the independent models to add");

  /** Checks and copies the list. */
  public SumModel {
    Checks.require(!models.isEmpty(), MODELS.name(), "none", "list at least one model");
    models = List.copyOf(models);
  }

  /** Returns the sum of these models. */
  public static SumModel of(LevyModel... models) {
    return new SumModel(List.of(models));
  }

  /** Returns the sum of additive models, which is a Lévy model if they all are. */
  static AdditiveModel ofAdditive(List<AdditiveModel> parts) {
    return ModelChecks.allLevy(parts)
        .<AdditiveModel>map(SumModel::new)
        .orElseGet(() -> new AdditiveSum(parts));
  }

  @Override
  public List<LevyModel> processes() {
    return models;
  }

  @Override
  public Optional<Density> density(double time) {
    return models.size() == 1 ? models.get(0).density(time) : Optional.empty();
  }

  @Override
  public Optional<Decomposition<Subordination>> subordination() {
    return combined(LevyModel::subordination);
  }

  @Override
  public Optional<Decomposition<PoissonJumps>> poissonJumps() {
    return combined(LevyModel::poissonJumps);
  }

  @Override
  public Optional<Decomposition<TemperedStable>> temperedStable() {
    return combined(LevyModel::temperedStable);
  }

  private <P> Optional<Decomposition<P>> combined(
      Function<LevyModel, Optional<Decomposition<P>>> trait) {
    List<Decomposition<P>> declared = models.stream().map(trait).flatMap(Optional::stream).toList();
    return declared.size() == models.size()
        ? declared.stream().reduce(Decomposition::plus)
        : Optional.empty();
  }

  @Override
  public LevyModel tilted(double theta) {
    ModelChecks.checkTilt(this, theta);
    return new SumModel(models.stream().map(model -> model.tilted(theta)).toList());
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(Model.class, "sum", "Sum of independent models", MODELS);
    }

    @Override
    public Model create(Arguments arguments) {
      List<AdditiveModel> additive = new ArrayList<>();
      List<ClockedModel> clocked = new ArrayList<>();
      for (Model part : ModelChecks.parts(MODELS, arguments)) {
        if (part instanceof AdditiveModel independent) {
          additive.add(independent);
        } else {
          clocked.add((ClockedModel) part);
        }
      }
      Checks.require(
          clocked.size() < 2,
          MODELS.name(),
          clocked.size(),
          "have at most one model on a clock; a factor model of one asset takes more");
      return clocked.isEmpty() ? ofAdditive(additive) : new ClockedSum(clocked.get(0), additive);
    }
  }
}
