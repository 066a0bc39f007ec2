package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.api.model.Strip;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.path.PathModel;
import dev.saltus.api.path.PathRequest;
import dev.saltus.api.payoff.Schedule;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/**
 * The contracts of path models and importance samplers pass what is right, and catch what is not.
 */
final class PathContractsTest {
  /** Brownian paths that take off a share of the variance, which is a half for a martingale. */
  private record Diffusion(double correction, boolean remembers) implements PathModel {
    @Override
    public PathGenerator paths(PathRequest request) {
      Schedule dates = request.valuation().schedule();
      return PathGenerator.exact(
          dates.size(),
          draws -> {
            double[] logs = new double[draws.count()];
            double[] normals = new double[draws.count()];
            for (int date = 0; date < dates.size(); date++) {
              double variance = 0.09 * dates.step(date);
              draws.normals(date, normals);
              Arrays.setAll(
                  logs,
                  i ->
                      (remembers ? logs[i] : 0)
                          + Math.sqrt(variance) * normals[i]
                          - correction * variance);
              draws.write(0, date, logs);
            }
          });
    }

    @Override
    public Strip strip(double time) {
      return Strip.ALL;
    }

    @Override
    public double typicalDeviation(double time) {
      return 0.3 * Math.sqrt(time);
    }
  }

  private static PathModelContract contract(PathModel model) {
    return new PathModelContract() {
      @Override
      protected PathModel model() {
        return model;
      }
    };
  }

  private static ImportanceSamplerContract contract(ImportanceSampler.Proposal proposal) {
    return new ImportanceSamplerContract() {
      @Override
      protected ImportanceSampler sampler() {
        return request -> Optional.of(proposal);
      }
    };
  }

  @Nested
  final class AMartingale extends PathModelContract {
    @Override
    protected PathModel model() {
      return new Diffusion(0.5, true);
    }
  }

  @Test
  void catchesAWrongDriftAndAForgottenPast() {
    assertThatThrownBy(contract(new Diffusion(0, true))::meansAreTheForwards)
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(contract(new Diffusion(0.5, false))::earlierDatesChangeNothing)
        .isInstanceOf(AssertionError.class);
  }

  /** Gives the first uniform u the density (1 + 2u) / 2, and the weight that a function says. */
  private static ImportanceSampler.Proposal sloped(DoubleUnaryOperator weight) {
    return (uniforms, count, weights) -> {
      for (int i = 0; i < count; i++) {
        uniforms[0][i] = (Math.sqrt(1 + 8 * uniforms[0][i]) - 1) / 2;
        weights[i] = weight.applyAsDouble(uniforms[0][i]);
      }
    };
  }

  @Test
  void catchesAWrongWeight() {
    contract(sloped(u -> 2 / (1 + 2 * u))).weightsUndoTheMoves();
    assertThatThrownBy(contract(sloped(u -> 1))::weightsUndoTheMoves)
        .isInstanceOf(AssertionError.class);
  }
}
