package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Autocall;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Rainbow;
import dev.saltus.api.payoff.ReturnSum;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.Valuation;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Recognises contracts that are European options on one asset, also in disguise. */
final class LastPriceAlone {
  private LastPriceAlone() {}

  /** Returns whether the last price of the only asset decides what the contract pays. */
  static boolean decides(SimulationRequest request) {
    Valuation valuation = request.valuation();
    TimedSteps steps = TimedSteps.of(request);
    if (valuation.model().assets() > 1) {
      return false;
    }
    Trait form = valuation.payoff().exactForm().orElse(null);
    if (form instanceof Corridor corridor) {
      return hasNoEarlyBarrier(corridor, steps) || breachChangesNothing(corridor, steps.last());
    }
    if (form instanceof EarlyExercise exercise) {
      return steps.count() == 1 || waitingIsBest(exercise.profile(), valuation);
    }
    if (form instanceof ReturnSum || form instanceof Autocall) {
      return false; // Their controls are options that only resemble them.
    }
    return form instanceof Terminal
        || form instanceof Rainbow
        || (form != null && steps.count() == 1);
  }

  private static boolean hasNoEarlyBarrier(Corridor corridor, TimedSteps steps) {
    return IntStream.range(steps.first(), steps.last())
        .allMatch(
            date -> corridor.lower().get(date) == 0 && corridor.upper().get(date).isInfinite());
  }

  /** As for an up-and-in call struck above its barrier. Both profiles are linear between kinks. */
  private static boolean breachChangesNothing(Corridor corridor, int last) {
    Profile change = corridor.survived().plus(corridor.breached().times(-1));
    double lower = corridor.lower().get(last);
    double upper = corridor.upper().get(last);
    double[] kinks =
        DoubleStream.concat(
                DoubleStream.of(lower, upper),
                change.legs().stream().mapToDouble(Profile.Leg::strike))
            .filter(level -> level >= lower && level <= upper)
            .sorted()
            .distinct()
            .toArray();
    for (int j = 1; j < kinks.length; j++) {
      double width = Math.min(kinks[j] - kinks[j - 1], kinks[j - 1] + 1);
      if (change.value(kinks[j - 1] + width / 3) != 0
          || change.value(kinks[j - 1] + width / 2) != 0) {
        return false;
      }
    }
    return corridor.rebate() == 0;
  }

  /**
   * A call is never exercised early if no dividend is lost and money earns interest; a put dually.
   */
  private static boolean waitingIsBest(Profile profile, Valuation valuation) {
    Market market = valuation.market();
    double horizon = valuation.schedule().time(valuation.schedule().size() - 1);
    int side = profile.finalSlope() > 0 ? 1 : -1;
    double interest = -Math.log(market.discount(horizon));
    double income = interest - market.logGrowth(0, horizon);
    return side * interest >= 0 && side * income <= 1e-15;
  }
}
