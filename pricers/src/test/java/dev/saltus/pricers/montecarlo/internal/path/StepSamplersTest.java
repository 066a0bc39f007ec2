package dev.saltus.pricers.montecarlo.internal.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.market.Market;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.api.sampling.Draws;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.models.BlackScholes;
import dev.saltus.pricers.payoff.European;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

final class StepSamplersTest {
  private static final BlackScholes MODEL = new BlackScholes(0.2);
  private static final Valuation CALL =
      Valuation.of(MODEL, Market.of(100, 0), European.call(100, 1));

  /** Two of these fit the bound, and three do not. */
  private static final class HugeTable implements StepSampler {
    @Override
    public void sample(Draws draws) {
      throw new AssertionError("nothing is drawn here");
    }

    @Override
    public OptionalDouble errorBound() {
      return OptionalDouble.empty();
    }

    @Override
    public long bytes() {
      return 400L << 20;
    }
  }

  private static StepSampler table(StepSamplers samplers, double time) {
    return samplers.request(CALL).sampler(new StepLaw(MODEL, time), 0, 1);
  }

  @Test
  void eachTableCountsOnceTowardsTheBoundAndThoseOfATrialDoNot() {
    StepSamplers job = new StepSamplers(request -> new HugeTable(), 1e-8, CALL);
    StepSampler first = table(job, 1);
    StepSamplers trial = job.copy();
    assertThat(table(trial, 1)).isSameAs(first);
    table(trial, 2);

    table(job, 3);
    assertThat(table(job, 1)).isSameAs(first);
    assertThatThrownBy(() -> table(job, 4))
        .isInstanceOf(TooManyTables.class)
        .hasMessageContaining("1024 MB");
  }
}
