package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.BlockRequest;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Support;
import dev.saltus.api.pricing.Valuation;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Pricer} must obey: whatever it supports it prices within its stated errors, and
 * the same seed gives the same bits. Give a sampling pricer a loose tolerance, to keep this quick.
 */
public abstract class PricerContract {
  private static final double STRIKE = 104;

  /** No stated error excuses a price that is off by this share of its scale. */
  private static final double VAGUEST = 0.1;

  /** Creates the tests. */
  protected PricerContract() {}

  /** Returns the pricer. */
  protected abstract Pricer pricer();

  /** Returns the valuations to try, of which the pricer must support one. */
  protected List<Valuation> valuations() {
    return ReferenceCases.valuations();
  }

  private boolean supports(PricingRequest request) {
    Support support = pricer().support(request);
    support.objection().ifPresent(reason -> assertThat(reason).isNotBlank());
    return support.objection().isEmpty();
  }

  private List<PricingRequest> supported() {
    List<PricingRequest> requests =
        valuations().stream().map(PricingRequest::of).filter(this::supports).toList();
    assertThat(requests).as("the valuations that the pricer supports").isNotEmpty();
    return requests;
  }

  /** Returns the distance from the truth that an honest estimate all but never exceeds. */
  private static double reach(Estimate estimate) {
    return 2.5 * estimate.samplingHalfWidth() + estimate.numericalError().orElse(0);
  }

  /** Prices agree with an independent simulation. */
  @Test
  public final void pricesAgreeWithSimulation() {
    for (PricingRequest request : supported()) {
      Estimate expected = ReferenceSimulation.of(request.valuation()).price();
      Estimate found = pricer().price(request).estimate();
      assertThat(found.value())
          .as("the price of %s", request.valuation().payoff().traits())
          .isCloseTo(
              expected.value(),
              within(
                  Math.min(
                      expected.halfWidth() + reach(found), VAGUEST * request.valuation().scale())));
    }
  }

  /** A European call and its delta, if supported, are within their stated errors of an integral. */
  @Test
  public final void statedErrorsHold() {
    for (LevyModel model : List.of(ReferenceCases.diffusion(0.2), ReferenceCases.jumpDiffusion())) {
      PricingRequest request = PricingRequest.of(european(model, 100));
      if (supports(request)) {
        Estimate price = pricer().price(request).estimate();
        assertThat(price.value()).isCloseTo(call(model, 100), within(reach(price) + 1e-11));
      }
      Sensitivity delta =
          Sensitivity.first(
              "delta", Sensitivity.Kind.SPOT, "asset", 100, move -> european(model, 100 + move));
      PricingRequest withDelta = request.withSensitivities(List.of(delta));
      if (supports(withDelta)) {
        Estimate found =
            Objects.requireNonNull(pricer().price(withDelta).greeks().get("delta"), "no delta");
        double expected = (call(model, 100.001) - call(model, 99.999)) / 0.002;
        assertThat(found.value()).as("delta").isCloseTo(expected, within(reach(found) + 1e-8));
      }
    }
  }

  private static Valuation european(LevyModel model, double spot) {
    Terminal call = new Terminal(Profile.option(OptionType.CALL, STRIKE));
    return Valuation.of(model, Market.of(spot, 0), ReferenceCases.payoff(Schedule.at(1), call));
  }

  /** The spot less E[min(S, K)], by the trapezoid rule along Re z = 1/2. */
  private static double call(LevyModel model, double spot) {
    double step = 1.0 / 16;
    double moneyness = Math.log(spot / STRIKE) - model.logMgf(1);
    double sum = 0;
    for (int k = 0; k < 1600; k++) {
      Complex z = Complex.ofCartesian(0.5, (k + 0.5) * step);
      sum += model.logMgf(z).add(z.multiply(moneyness)).exp().getReal() / z.norm();
    }
    return spot - STRIKE * sum * step / Math.PI;
  }

  /** A result depends on the request alone, not on earlier calls or on how blocks are run. */
  @Test
  public final void resultsRepeat() {
    List<PricingRequest> requests = supported();
    PricingRequest request = requests.get(requests.size() / 2).withSeed(7);
    Pricer pricer = pricer();
    Estimate first = pricer.price(request).estimate();
    assertThat(pricer.price(request.withExecutor(new Backwards())).estimate()).isEqualTo(first);
  }

  /** Runs the last block first, and each on a worker of its own. */
  private static final class Backwards implements BlockExecutor {
    @Override
    public List<double[]> run(BlockRequest request) {
      double[][] results = new double[request.blocks().size()][];
      for (int i = results.length - 1; i >= 0; i--) {
        results[i] = request.work().newWorker().apply(request.blocks().get(i));
      }
      return List.of(results);
    }

    @Override
    public int parallelism() {
      return 7;
    }
  }
}
