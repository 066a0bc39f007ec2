package dev.saltus.pricers.fourier.internal.convolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.numerics.Black;
import dev.saltus.pricers.fourier.internal.grid.GridLaw;
import dev.saltus.pricers.fourier.internal.grid.GridWindow;
import dev.saltus.pricers.fourier.internal.grid.LogPriceGrid;
import dev.saltus.pricers.fourier.internal.grid.RandomWalk;
import dev.saltus.pricers.fourier.internal.grid.StepConvolution;
import dev.saltus.pricers.fourier.internal.grid.ValueEnvelope;
import dev.saltus.pricers.fourier.internal.grid.ValueFunction;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/** Steps of one length and of different laws, against Black's formula. */
class ChangingLawTest {
  private static final double TIME = 0.5;
  private static final Profile CALL = Profile.option(OptionType.CALL, 1.05);

  /** A Brownian motion whose exponent hides a trend, which the grid's centre must follow. */
  private record Trending(double sigma, double trend) implements LevyModel {
    @Override
    public Complex exponent(Complex u) {
      return u.multiply(u).multiply(-sigma * sigma / 2).add(u.multiplyImaginary(trend));
    }

    @Override
    public Strip strip() {
      return Strip.ALL;
    }
  }

  private static RandomWalk martingale(LevyModel... processes) {
    List<StepLaw> steps = List.of(processes).stream().map(each -> new StepLaw(each, TIME)).toList();
    return new RandomWalk(steps, steps.stream().map(step -> -step.logMgf(1.0)).toList());
  }

  private static StepConvolution convolution(RandomWalk walk) {
    GridWindow window = GridWindow.of(walk, ValueEnvelope.of(CALL, 1), 1e-13);
    return new StepConvolution(walk, new LogPriceGrid(window, 4096));
  }

  @Test
  void variancesAddUpAndTheCentreFollowsEachTrend() {
    LevyModel calm = new Trending(0.1, 40);
    RandomWalk walk = martingale(calm, calm, new Trending(0.4, -80), new Trending(0.2, 0));
    StepConvolution convolution = convolution(walk);
    ValueFunction value = ValueFunction.atEnd(convolution, walk, 1);
    value.splice(LinearPiece.split(CALL));
    for (int k = 3; k >= 0; k--) {
      value.stepBack(convolution.step(k));
      double deviation = Math.sqrt(DoubleStream.of(0.01, 0.01, 0.16, 0.04).skip(k).sum());
      assertThat(value.at(1))
          .as("before step %d", k)
          .isCloseTo(Black.price(OptionType.CALL, 1, 1.05, deviation, TIME), within(1e-10));
    }
  }

  /** The sum is G₁ (½ + ½ G₂). Given G₂ the option is Black's, and a quadrature does the rest. */
  @Test
  void anAverageTakesItsStepsInOrder() {
    RandomWalk walk = martingale(new Trending(0.1, 3), new Trending(0.4, -3));
    GridLaw law =
        new AverageProblem.RunningSum(walk, List.of(0.5, 0.5)).solve(convolution(walk), 1);
    double spread = 0.4 * Math.sqrt(TIME);
    double expected =
        new GaussIntegratorFactory()
                .legendre(200, -9, 9)
                .integrate(
                    x -> {
                      double forward = 0.5 + 0.5 * Math.exp(spread * x - spread * spread / 2);
                      return Math.exp(-x * x / 2)
                          * Black.price(OptionType.CALL, forward, 1.05, 0.1, TIME);
                    })
            / Math.sqrt(2 * Math.PI);
    assertThat(law.expect(LinearPiece.split(CALL))).isCloseTo(expected, within(1e-10));
  }

  @Test
  void aReversedWalkKeepsEachStepsOwnLaw() {
    RandomWalk reversed = martingale(new Trending(0.1, 0), new Trending(0.4, 0)).reversed();
    // With the asset as numeraire, 1 / growth is lognormal with a mean of 1.
    for (int k = 0; k < 2; k++) {
      double variance = (k == 0 ? 0.16 : 0.01) * TIME;
      assertThat(reversed.steps().get(k).logMgf(2.0) + 2 * reversed.drifts().get(k))
          .isCloseTo(variance, within(1e-14));
    }
  }
}
