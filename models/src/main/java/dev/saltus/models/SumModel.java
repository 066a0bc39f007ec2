package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.api.model.Strip;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.model.TemperedStable;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;

/**
 * The sum of independent Lévy processes, whose exponents add. It declares whatever all of them do.
 *
 * @param models at least one
 */
public record SumModel(List<LevyModel> models) implements LevyModel {
  private static final Parameter<List<Component<Model>>> MODELS =
      Parameter.components("models", Model.class, "the independent Levy models to add");

  /** Checks and copies the list. */
  public SumModel {
    Checks.require(!models.isEmpty(), MODELS.name(), "none", "list at least one model");
    models = List.copyOf(models);
  }

  /** Returns the sum of these models. */
  public static SumModel of(LevyModel... models) {
    return new SumModel(List.of(models));
  }

  @Override
  public Complex exponent(Complex u) {
    double re = 0;
    double im = 0;
    for (LevyModel model : models) {
      Complex term = model.exponent(u);
      re += term.getReal();
      im += term.getImaginary();
    }
    return Complex.ofCartesian(re, im);
  }

  @Override
  public Strip strip() {
    return models.stream().map(LevyModel::strip).reduce(Strip.ALL, Strip::intersect);
  }

  @Override
  public double drift() {
    return models.stream().mapToDouble(LevyModel::drift).sum();
  }

  @Override
  public double cone() {
    return models.stream().mapToDouble(LevyModel::cone).min().orElseThrow();
  }

  @Override
  public double atomRate() {
    return models.stream().mapToDouble(LevyModel::atomRate).sum();
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return combined(LevyModel::cumulants, Cumulants::plus);
  }

  @Override
  public Optional<Density> density(double time) {
    return models.size() == 1 ? models.get(0).density(time) : Optional.empty();
  }

  @Override
  public Optional<Decomposition<Subordination>> subordination() {
    return combined(LevyModel::subordination, Decomposition::plus);
  }

  @Override
  public Optional<Decomposition<PoissonJumps>> poissonJumps() {
    return combined(LevyModel::poissonJumps, Decomposition::plus);
  }

  @Override
  public Optional<Decomposition<TemperedStable>> temperedStable() {
    return combined(LevyModel::temperedStable, Decomposition::plus);
  }

  private <T> Optional<T> combined(Function<LevyModel, Optional<T>> trait, BinaryOperator<T> add) {
    List<T> declared = models.stream().map(trait).flatMap(Optional::stream).toList();
    return declared.size() == models.size() ? declared.stream().reduce(add) : Optional.empty();
  }

  @Override
  public void checkForward(double loading) {
    models.forEach(model -> model.checkForward(loading));
  }

  @Override
  public LevyModel tilted(double theta) {
    Rules.checkTilt(this, theta);
    return new SumModel(models.stream().map(model -> model.tilted(theta)).toList());
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(Model.class, "sum", "Sum of independent Levy models", MODELS);
    }

    @Override
    public Model create(Arguments arguments) {
      return new SumModel(Rules.levyModels(MODELS, arguments));
    }
  }
}
