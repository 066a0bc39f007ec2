package dev.saltus.assembly.internal.model;

import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.LinearCombination;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.model.TemperedStable;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/** A Lévy process times a factor above 0, with all that samplers need of it. */
record ScaledLevyModel(LevyModel base, double factor) implements LinearCombination {
  @Override
  public List<LevyModel> processes() {
    return List.of(base);
  }

  @Override
  public double scale(int term) {
    return factor;
  }

  @Override
  public Optional<Density> density(double time) {
    return base.density(time).map(density -> ScaledMarginalModel.scaled(density, factor));
  }

  @Override
  public Optional<Decomposition<Subordination>> subordination() {
    return scaled(
        base.subordination(),
        part -> new Subordination(part.clock(), factor * part.theta(), factor * part.sigma()));
  }

  @Override
  public Optional<Decomposition<PoissonJumps>> poissonJumps() {
    return scaled(
        base.poissonJumps(),
        part -> new PoissonJumps(part.rate(), new ScaledSizes(part.sizes(), factor)));
  }

  @Override
  public Optional<Decomposition<TemperedStable>> temperedStable() {
    return scaled(
        base.temperedStable(),
        part ->
            new TemperedStable(
                part.activity() * Math.pow(factor, part.index()),
                part.decay() / factor,
                part.index(),
                part.upward()));
  }

  private <P> Optional<Decomposition<P>> scaled(
      Optional<Decomposition<P>> declared, UnaryOperator<P> scale) {
    return declared.map(
        whole ->
            new Decomposition<>(
                factor * whole.mean(),
                factor * factor * whole.variance(),
                whole.parts().stream().map(scale).toList()));
  }

  @Override
  public LevyModel tilted(double theta) {
    return new ScaledLevyModel(base.tilted(theta * factor), factor);
  }

  private record ScaledSizes(PoissonJumps.Sizes base, double factor) implements PoissonJumps.Sizes {
    @Override
    public DoubleSupplier drawnFrom(RandomGenerator random) {
      DoubleSupplier sizes = base.drawnFrom(random);
      return () -> factor * sizes.getAsDouble();
    }
  }
}
