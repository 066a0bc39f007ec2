package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.api.market.Market;
import dev.saltus.api.pricing.Valuation;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What every {@link ImportanceSampler} must obey: its weights undo its moves, everywhere. */
public abstract class ImportanceSamplerContract {
  private static final int POINTS = 1 << 15;

  /** The chance of the tails that must be reached on each coordinate. */
  private static final double TAIL = 0.05;

  /** Creates the tests. */
  protected ImportanceSamplerContract() {}

  /** Returns the sampler. Choose a mild one, whose weights have a moderate variance. */
  protected abstract ImportanceSampler sampler();

  /** Returns the valuations to try, of which the sampler must serve one. */
  protected List<Valuation> valuations() {
    return ReferenceCases.valuations();
  }

  /**
   * The weighted points are uniform, and the weighted paths give the price of an independent
   * simulation.
   */
  @Test
  public final void weightsUndoTheMoves() {
    int served = 0;
    for (Valuation valuation : valuations()) {
      ReferenceGeneration request = new ReferenceGeneration(valuation);
      Optional<ImportanceSampler.Proposal> proposal = sampler().prepare(request);
      if (proposal.isPresent()) {
        check(request, proposal.get());
        // A Greek keeps the proposal, and moves the valuation.
        Market moved = valuation.market().withSpot(0, 1.1 * valuation.market().spot(0));
        check(
            new ReferenceGeneration(Valuation.of(valuation.model(), moved, valuation.payoff())),
            proposal.get());
        served++;
      }
    }
    assertThat(served).as("the valuations that the sampler serves").isPositive();
  }

  private static void check(ReferenceGeneration request, ImportanceSampler.Proposal proposal) {
    assertThat(proposal.cost()).as("the cost").isFinite().isNotNegative();
    int dimensions = request.generator().dimensions();
    double[][] points = ReferenceGeneration.points(dimensions + proposal.extraDimensions(), POINTS);
    double[] weights = ArrayPaths.padded(POINTS);
    proposal.move(points, POINTS, weights);
    for (int d = 0; d < dimensions; d++) {
      double[] u = points[d];
      String name = "coordinate " + d + ", weighted";
      UniformityCheck.checkInside(name, u);
      SampleStatistics.of(POINTS, i -> weights[i] * u[i]).assertMean(name, 0.5, 0);
      SampleStatistics.of(POINTS, i -> u[i] < TAIL ? weights[i] : 0)
          .assertMean("the lower tail of " + name, TAIL, 0);
      SampleStatistics.of(POINTS, i -> u[i] > 1 - TAIL ? weights[i] : 0)
          .assertMean("the upper tail of " + name, TAIL, 0);
    }
    ReferenceGeneration.Generated paths =
        request.run(proposal.generator(request).orElseGet(request::generator), points, POINTS);
    double[] values = paths.values();
    ReferenceGeneration.Generated plain =
        request.run(request.generator(), ReferenceGeneration.points(dimensions, POINTS), POINTS);
    SampleStatistics expected = SampleStatistics.of(plain.values(), POINTS);
    SampleStatistics.of(POINTS, i -> weights[i] * paths.weights()[i])
        .assertMean("the weight", 1, ReferenceGeneration.BIAS);
    SampleStatistics.of(POINTS, i -> weights[i] * paths.weights()[i] * values[i])
        .assertMean(
            "the weighted value of " + request.valuation().payoff().traits(),
            expected.mean(),
            5 * expected.error() + ReferenceGeneration.BIAS * request.valuation().scale());
  }
}
