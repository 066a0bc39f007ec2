package dev.saltus.variancereduction.basket;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.PathPayoff;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.testkit.ReferenceCases;
import dev.saltus.testkit.ReferenceSimulation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which controls are offered to which contracts. */
final class OffersTest {
  private static final Schedule DATES = Schedule.even(1, 3);
  private static final Profile CALL = Profile.option(OptionType.CALL, 100);
  private static final List<Double> NO_LOWER = List.of(0.0, 0.0, 0.0);

  private static List<String> names(
      ControlBasket basket, LevyModel model, Market market, Payoff payoff) {
    return basket
        .prepare(ReferenceSimulation.of(Valuation.of(model, market, payoff)))
        .map(Controls::names)
        .orElse(List.of());
  }

  private static List<String> vanillas(Trait trait, double dividend) {
    return names(
        new VanillaBasket(),
        ReferenceCases.jumpDiffusion(),
        Market.of(100, 0.05, dividend),
        ReferenceCases.payoff(DATES, trait));
  }

  @Test
  void aBarrierGetsItsStrikeItsLevelAndTheMirrorImage() {
    Corridor upAndOut = new Corridor(NO_LOWER, List.of(120.0, 120.0, 120.0), CALL, Profile.ZERO, 0);
    assertThat(vanillas(upAndOut, 0))
        .containsExactly("call at 100", "call at 120", "digital call at 120", "call at 144");
  }

  @Test
  void noVanillaIsThePayoffItself() {
    double none = Double.POSITIVE_INFINITY;
    assertThat(vanillas(new Terminal(CALL), 0)).isEmpty();
    assertThat(
            vanillas(new Corridor(NO_LOWER, List.of(95.0, 95.0, 95.0), Profile.ZERO, CALL, 0), 0))
        .isEmpty();
    assertThat(
            vanillas(new Corridor(NO_LOWER, List.of(none, none, 120.0), CALL, Profile.ZERO, 0), 0))
        .isEmpty();
    assertThat(vanillas(new EarlyExercise(CALL), 0)).isEmpty();
    assertThat(vanillas(new EarlyExercise(CALL), 0.04)).containsExactly("call at 100");
    assertThat(vanillas(new EarlyExercise(Profile.option(OptionType.PUT, 90)), 0))
        .containsExactly("put at 90");
  }

  private record Growing(double growth) implements PathPayoff {
    @Override
    public Schedule schedule() {
      return DATES;
    }

    @Override
    public double value(Paths paths, int path) {
      return Math.pow(paths.prices(0, 2)[path], growth);
    }
  }

  @ParameterizedTest
  @CsvSource({"1.5, 1, 2", "3.5, 1, 5", "3.5, 0, 2", "4.5, 0, 5"})
  void pricesNeedAFourthMomentUnlessThePayoffLacksItToo(double moment, double growth, int count) {
    LevyModel model = ReferenceCases.heavyTailed(moment);
    assertThat(names(new LevyBasket(), model, Market.of(100, 0), new Growing(growth)))
        .hasSize(count)
        .contains("CVL1", "CVL3");
  }
}
