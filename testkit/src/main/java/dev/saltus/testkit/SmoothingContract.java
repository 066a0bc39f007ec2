package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Valuation;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** What every {@link Smoothing} must obey: the smoothed payoff has the payoff's mean. */
public abstract class SmoothingContract {
  /** Creates the tests. */
  protected SmoothingContract() {}

  /** Returns the smoothing. */
  protected abstract Smoothing smoothing();

  /** Returns the valuations to try, of which the smoothing must serve one. */
  protected List<Valuation> valuations() {
    return ReferenceCases.valuations();
  }

  /** The mean agrees with an independent simulation of the contract. */
  @Test
  public final void meanIsUnchanged() {
    int served = 0;
    for (Valuation valuation : valuations()) {
      ReferenceSimulation simulation = ReferenceSimulation.of(valuation);
      Optional<Smoothing.Smoothed> smoothed = smoothing().prepare(simulation);
      if (smoothed.isPresent()) {
        BiConsumer<SampleBlock, double[]> evaluator = smoothed.get().evaluator();
        Estimate found =
            simulation.means(1, 0, (block, out) -> evaluator.accept(block, out[0])).get(0);
        Estimate plain = simulation.price();
        double slack = found.halfWidth() + plain.halfWidth() + smoothed.get().numericalError();
        assertThat(found.value())
            .as("the smoothed value of %s", valuation.payoff().traits())
            .isCloseTo(plain.value(), within(slack));
        assertThat(smoothed.get().cost()).as("the cost").isFinite().isPositive();
        served++;
      }
    }
    assertThat(served).as("the valuations that the smoothing serves").isPositive();
  }
}
