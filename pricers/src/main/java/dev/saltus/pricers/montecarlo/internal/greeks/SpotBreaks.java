package dev.saltus.pricers.montecarlo.internal.greeks;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.payoff.Trigger;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.List;

/**
 * The spots at which a contract's value has a jump or a kink, because the contract looks at today's
 * price. No path smooths them, so a difference must not reach across one.
 */
final class SpotBreaks {
  private record Break(int asset, double level) {}

  private final Market market;
  private final List<Break> breaks = new ArrayList<>();

  SpotBreaks(Valuation valuation) {
    this.market = valuation.market();
    Schedule schedule = valuation.schedule();
    boolean observesToday = schedule.size() > 0 && schedule.time(0) == 0;
    for (Trait trait : valuation.payoff().traits()) {
      if (trait instanceof Extreme extreme && (observesToday || extreme.includesSpot())) {
        extreme.past().ifPresent(past -> breaks.add(new Break(0, past)));
        extreme.profile().legs().forEach(leg -> breaks.add(new Break(0, leg.strike())));
      } else if (trait instanceof Corridor corridor && observesToday) {
        breaks.add(new Break(0, corridor.lower().get(0)));
        breaks.add(new Break(0, corridor.upper().get(0)));
      } else if (trait instanceof Trigger trigger && observesToday) {
        for (int asset = 0; asset < trigger.references().size(); asset++) {
          breaks.add(new Break(asset, trigger.levels().get(0) * trigger.references().get(asset)));
        }
      }
    }
  }

  /** Returns whether a move reaches no break. One at the spot itself cannot be avoided. */
  boolean allow(Valuation moved) {
    for (Break each : breaks) {
      double before = Math.signum(market.spot(each.asset()) - each.level());
      if (before != 0 && before != Math.signum(moved.market().spot(each.asset()) - each.level())) {
        return false;
      }
    }
    return true;
  }
}
