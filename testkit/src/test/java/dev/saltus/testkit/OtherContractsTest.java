package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Support;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.RandomSource;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Each of the remaining contracts catches the mistake that it is for. */
final class OtherContractsTest {
  private static final Terminal CALL = new Terminal(Profile.option(OptionType.CALL, 100));

  private record Claiming(Terminal paid, double growth) implements Payoff {
    @Override
    public Schedule schedule() {
      return Schedule.at(1);
    }

    @Override
    public void evaluate(Paths paths, Cashflows cashflows) {
      paid.pay(paths, cashflows);
    }

    @Override
    public Optional<Trait> exactForm() {
      return Optional.of(CALL);
    }
  }

  private static PayoffContract payoffContract(Payoff payoff) {
    return new PayoffContract() {
      @Override
      protected Payoff payoff() {
        return payoff;
      }
    };
  }

  @Nested
  final class ACall extends PayoffContract {
    @Override
    protected Payoff payoff() {
      return new Claiming(CALL, 1);
    }
  }

  @Nested
  final class OneThread extends BlockExecutorContract {
    @Override
    protected BlockExecutor executor() {
      return BlockExecutor.SEQUENTIAL;
    }
  }

  @Test
  void catchesAFalseExactFormAndAnUnderstatedGrowth() {
    Terminal other = new Terminal(Profile.option(OptionType.CALL, 100.01));
    assertThatThrownBy(payoffContract(new Claiming(other, 1))::exactFormIsExact)
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(payoffContract(new Claiming(CALL, 0))::growthIsNotUnderstated)
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void theReferenceSimulationGivesTheBlackScholesPrice() {
    Valuation call =
        Valuation.of(ReferenceCases.diffusion(0.2), Market.of(100, 0.05), new Claiming(CALL, 1));
    Estimate price = ReferenceSimulation.of(call).price();
    assertThat(price.value()).isCloseTo(10.4505836, within(price.halfWidth()));
    assertThat(price.halfWidth()).isLessThan(0.05);
  }

  @Test
  void catchesAPricerThatUnderstatesItsError() {
    PricerContract contract =
        new PricerContract() {
          @Override
          protected Pricer pricer() {
            return new Overconfident();
          }
        };
    contract.pricesAgreeWithSimulation();
    assertThatThrownBy(contract::statedErrorsHold).isInstanceOf(AssertionError.class);
  }

  private record Overconfident() implements Pricer {
    @Override
    public Support support(PricingRequest request) {
      return Support.at(1);
    }

    @Override
    public Result price(PricingRequest request) {
      double price = ReferenceSimulation.of(request.valuation()).price().value();
      return Result.builder(Estimate.of(price, 1e-8), Spec.of("overconfident")).build();
    }
  }

  @Test
  void catchesASourceThatIgnoresItsStream() {
    RandomSourceContract contract =
        new RandomSourceContract() {
          @Override
          protected RandomSource source() {
            return request ->
                (first, count, out) -> {
                  SplittableRandom random = new SplittableRandom(first);
                  Arrays.stream(out).forEach(row -> Arrays.setAll(row, i -> random.nextDouble()));
                };
          }
        };
    contract.aStreamIsUniform();
    assertThatThrownBy(contract::streamsAreIndependent).isInstanceOf(AssertionError.class);
  }

  private static IncrementSamplerContract samplerContract(double timeFactor) {
    return new IncrementSamplerContract() {
      @Override
      protected IncrementSampler sampler() {
        return request ->
            new TableSampler(
                new SeriesTable(request.model().logReturn(timeFactor * request.time())));
      }
    };
  }

  @Test
  void catchesASamplerOfAnotherLaw() {
    samplerContract(1).drawsHaveTheModelsLaw();
    assertThatThrownBy(samplerContract(1.1)::drawsHaveTheModelsLaw)
        .isInstanceOf(AssertionError.class);
  }
}
