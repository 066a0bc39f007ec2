package dev.saltus.variancereduction.direction;

import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.payoff.Autocall;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.variancereduction.internal.Corridors;
import java.util.List;
import java.util.Optional;

/** The integration of one Gaussian direction. */
public final class DirectionPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(SmoothingFactory.class);
  }

  static final class SmoothingFactory extends Factory<Smoothing> {
    SmoothingFactory() {
      super(
          Smoothing.class,
          "gaussian-direction",
          "integrates barriers, digitals and notes over one normal score, given the volatility's path");
    }

    @Override
    public Smoothing create(Arguments arguments) {
      return new Integration();
    }
  }

  private static final class Integration implements Smoothing {
    @Override
    public Optional<Smoothed> prepare(SimulationRequest request) {
      Valuation valuation = request.valuation();
      if (!request.hasGaussianSteps() || valuation.schedule().size() == 0) {
        return Optional.empty();
      }
      return valuation.payoff().exactForm().orElse(null) instanceof Autocall note
          ? Optional.of(new IntegratedNote(valuation, note))
          : Corridors.of(valuation).map(corridor -> new IntegratedCorridor(valuation, corridor));
    }

    @Override
    public boolean handles(JobFeature feature) {
      return feature == JobFeature.DEPENDENT_STEPS;
    }
  }
}
