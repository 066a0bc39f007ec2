package dev.saltus.variancereduction.direction;

import static dev.saltus.variancereduction.internal.GaussianDirection.chance;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Ties;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.variancereduction.internal.GaussianDirection;
import java.util.Arrays;

/**
 * A profile of the last price that is paid at maturity, integrated between two scores. Immutable.
 */
final class IntegratedProfile {
  private final Profile profile;
  private final Profile.Leg[] legs;
  private final double[] logStrikes;
  private final double today;
  private final int last;

  /** Prepares a profile whose level is the price over a reference. */
  IntegratedProfile(Valuation valuation, Profile profile, double reference) {
    this.profile = profile.times(valuation.discount());
    this.legs = this.profile.legs().toArray(Profile.Leg[]::new);
    this.today = valuation.market().spot(0) / reference;
    this.logStrikes =
        Arrays.stream(legs).mapToDouble(leg -> Math.log(Math.max(edge(leg), 0) / today)).toArray();
    this.last = valuation.schedule().size() - 1;
  }

  /** Ties matter on a path whose clock stands still. */
  private static double edge(Profile.Leg leg) {
    return leg.type() == OptionType.CALL
        ? Ties.upperEdge(leg.strike())
        : Ties.lowerEdge(leg.strike());
  }

  double cost() {
    return 2 * IntegratedContract.CHANCE_COST * (1 + legs.length);
  }

  /** Returns the discounted mean of what is paid where the score lies between two others. */
  double between(double from, double to, GaussianDirection direction, int path) {
    if (from >= to) {
      return 0;
    }
    double slope = direction.slope(last, path);
    double cash = profile.constant() == 0 ? 0 : profile.constant() * chance(from, to);
    double shares = profile.slope() == 0 ? 0 : profile.slope() * chance(from - slope, to - slope);
    for (int j = 0; j < legs.length; j++) {
      Profile.Leg leg = legs[j];
      double atStrike = direction.scoreAt(logStrikes[j], last, path);
      boolean call = leg.type() == OptionType.CALL;
      double start = call && atStrike > from ? atStrike : from;
      double end = !call && atStrike < to ? atStrike : to;
      if (leg.digital()) {
        cash += leg.quantity() * chance(start, end);
      } else {
        double held = leg.quantity() * leg.type().sign();
        cash -= held * leg.strike() * chance(start, end);
        shares += held * chance(start - slope, end - slope);
      }
    }
    return shares == 0 ? cash : cash + shares * today * direction.meanGrowth(last, path);
  }
}
