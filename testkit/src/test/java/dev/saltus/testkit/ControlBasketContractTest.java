package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Valuation;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A right basket passes, and a wrong mean or an infinite variance is caught. */
final class ControlBasketContractTest extends ControlBasketContract {
  @Override
  protected ControlBasket basket() {
    return lastPrice(0, 2);
  }

  private static ControlBasket lastPrice(double error, double momentNeeded) {
    return request ->
        request.increments().hasMoment(momentNeeded)
            ? Optional.of(new LastPrice(request.valuation(), error))
            : Optional.empty();
  }

  private record LastPrice(Valuation valuation, double error) implements Controls {
    @Override
    public List<String> names() {
      return List.of("last price");
    }

    @Override
    public Estimate mean(int control) {
      Schedule schedule = valuation.schedule();
      double forward = valuation.market().forward(0, schedule.time(schedule.size() - 1));
      return Estimate.of(forward * (1 + error), 0);
    }

    @Override
    public Evaluator evaluator(List<Integer> controls) {
      return (block, out) -> new Terminal(Profile.ZERO).levels(block.paths(), out[0]);
    }

    @Override
    public double cost(List<Integer> controls) {
      return 1;
    }
  }

  private static ControlBasketContract contract(ControlBasket basket) {
    return new ControlBasketContract() {
      @Override
      protected ControlBasket basket() {
        return basket;
      }
    };
  }

  @Test
  void catchesAMeanThatIsOutByOnePartInAThousand() {
    assertThatThrownBy(contract(lastPrice(1e-3, 2))::meansAreRight)
        .hasMessageContaining("the mean of last price");
  }

  @Test
  void catchesAnInfiniteVariance() {
    assertThatThrownBy(contract(lastPrice(0, 1))::noControlHasAnInfiniteVariance)
        .hasMessageContaining("infinite");
  }

  @Test
  void catchesABasketThatServesNothing() {
    assertThatThrownBy(contract(request -> Optional.empty())::meansAreRight)
        .hasMessageContaining("serves");
  }
}
