package dev.saltus.variancereduction.direction;

import static dev.saltus.variancereduction.internal.GaussianDirection.FARTHEST;

import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.Ties;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.variancereduction.internal.GaussianDirection;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A {@link Corridor}. The scores that survive form an interval, which each date may narrow. */
final class IntegratedCorridor extends IntegratedContract {
  /** The levels of each date as log-returns, and its discounted rebate. */
  private final double[] lower;

  private final double[] upper;
  private final double[] rebates;
  private final IntegratedProfile survived;
  private final IntegratedProfile breached;

  IntegratedCorridor(Valuation valuation, Corridor corridor) {
    super(valuation.schedule().size());
    double spot = valuation.market().spot(0);
    this.lower =
        corridor.lower().stream().mapToDouble(at -> Math.log(Ties.upperEdge(at) / spot)).toArray();
    this.upper =
        corridor.upper().stream().mapToDouble(at -> Math.log(Ties.lowerEdge(at) / spot)).toArray();
    this.rebates =
        IntStream.range(0, dates)
            .mapToDouble(date -> corridor.rebate() * valuation.discount(date))
            .toArray();
    this.survived = new IntegratedProfile(valuation, corridor.survived(), 1);
    this.breached = new IntegratedProfile(valuation, corridor.breached(), 1);
  }

  @Override
  IntToDoubleFunction means(GaussianDirection direction) {
    return path -> mean(direction, path);
  }

  private double mean(GaussianDirection direction, int path) {
    double from = -FARTHEST;
    double to = FARTHEST;
    double alive = 1;
    double value = 0;
    for (int date = 0; date < dates; date++) {
      if (lower[date] > Double.NEGATIVE_INFINITY) {
        from = Math.max(from, direction.scoreAt(lower[date], date, path));
      }
      if (upper[date] < Double.POSITIVE_INFINITY) {
        to = Math.min(to, direction.scoreAt(upper[date], date, path));
      }
      if (rebates[date] != 0) {
        double inside = GaussianDirection.chance(from, to);
        value += rebates[date] * (alive - inside);
        alive = inside;
      }
    }
    return value
        + breached.between(-FARTHEST, from, direction, path)
        + survived.between(from, to, direction, path)
        + breached.between(Math.max(from, to), FARTHEST, direction, path);
  }

  @Override
  double meanCost() {
    long levels =
        Arrays.stream(lower).filter(Double::isFinite).count()
            + Arrays.stream(upper).filter(Double::isFinite).count();
    return LEVEL_COST * (double) levels
        + (rebates[0] == 0 ? 0 : CHANCE_COST * dates)
        + survived.cost()
        + breached.cost();
  }
}
