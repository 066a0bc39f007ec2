package dev.saltus.variancereduction.direction;

import static dev.saltus.variancereduction.internal.GaussianDirection.FARTHEST;
import static dev.saltus.variancereduction.internal.GaussianDirection.chance;

import dev.saltus.api.payoff.Autocall;
import dev.saltus.api.payoff.Ties;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.variancereduction.internal.GaussianDirection;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * An {@link Autocall}. The note is alive below the least score that has called it, and has knocked
 * in below the largest score that would do that. Each coupon is earned above a score of its own.
 */
final class IntegratedNote extends IntegratedContract {
  private final Valuation valuation;
  private final Autocall note;
  private final List<Autocall.Observation> observations;

  /** The levels of each date as log-returns. */
  private final double[] knockInLevels;

  private final double[] couponLevels;
  private final double[] callLevels;
  private final IntegratedProfile intact;
  private final IntegratedProfile knockedIn;

  IntegratedNote(Valuation valuation, Autocall note) {
    super(valuation.schedule().size());
    this.valuation = valuation;
    this.note = note;
    this.observations = note.observations();
    double today = valuation.market().spot(0) / note.reference();
    this.knockInLevels = logReturns(note, today, each -> Ties.upperEdge(each.knockInLevel()));
    this.couponLevels = logReturns(note, today, each -> Ties.lowerEdge(each.couponLevel()));
    this.callLevels = logReturns(note, today, each -> Ties.lowerEdge(each.callLevel()));
    this.intact = new IntegratedProfile(valuation, note.intact(), note.reference());
    this.knockedIn = new IntegratedProfile(valuation, note.knockedIn(), note.reference());
  }

  private static double[] logReturns(
      Autocall note, double today, ToDoubleFunction<Autocall.Observation> level) {
    return note.observations().stream()
        .mapToDouble(each -> Math.log(level.applyAsDouble(each) / today))
        .toArray();
  }

  @Override
  IntToDoubleFunction means(GaussianDirection direction) {
    double[] missed = new double[dates];
    return path -> mean(direction, path, missed);
  }

  /** Fills {@code missed} with the chance that each date's coupon level is not reached. */
  private double mean(GaussianDirection direction, int path, double[] missed) {
    double knockIn = note.touched() ? FARTHEST : -FARTHEST;
    double call = FARTHEST;
    double alive = 1;
    double value = 0;
    for (int date = 0; date < dates; date++) {
      knockIn = Math.max(knockIn, direction.scoreAt(knockInLevels[date], date, path));
      missed[date] = 1;
      if (couponLevels[date] < Double.POSITIVE_INFINITY) {
        missed[date] = chance(-FARTHEST, direction.scoreAt(couponLevels[date], date, path));
        value += valuation.discount(date) * coupons(date, alive, missed);
      }
      if (callLevels[date] < Double.POSITIVE_INFINITY) {
        call = Math.min(call, direction.scoreAt(callLevels[date], date, path));
        double left = chance(-FARTHEST, call);
        value += valuation.discount(date) * observations.get(date).redemption() * (alive - left);
        alive = left;
      }
    }
    return value
        + knockedIn.between(-FARTHEST, Math.min(knockIn, call), direction, path)
        + intact.between(knockIn, call, direction, path);
  }

  /**
   * Returns the mean of the coupons that a date pays. With memory they include an earlier date's
   * where every level since then was missed. Each of these events is "below a score", so the chance
   * of all is the least of theirs.
   */
  private double coupons(int date, double alive, double[] missed) {
    double unpaid = alive;
    double sum = observations.get(date).coupon() * Math.max(unpaid - missed[date], 0);
    if (!note.memory()) {
      return sum;
    }
    for (int earlier = date - 1; earlier >= 0 && unpaid > missed[date]; earlier--) {
      unpaid = Math.min(unpaid, missed[earlier]);
      sum += observations.get(earlier).coupon() * Math.max(unpaid - missed[date], 0);
    }
    return sum + note.owed() * Math.max(unpaid - missed[date], 0);
  }

  @Override
  double meanCost() {
    long chances =
        Arrays.stream(couponLevels).filter(Double::isFinite).count()
            + Arrays.stream(callLevels).filter(Double::isFinite).count();
    return LEVEL_COST * dates + CHANCE_COST * (double) chances + intact.cost() + knockedIn.cost();
  }
}
