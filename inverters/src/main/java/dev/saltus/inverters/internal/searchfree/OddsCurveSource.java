package dev.saltus.inverters.internal.searchfree;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.inverters.internal.table.TableGoal;
import dev.saltus.numerics.contour.Expectations;
import dev.saltus.numerics.table.IndexedTable;

/** What an {@link IndexedTable} needs to know of a law: its quantiles, ends and tolerances. */
final class OddsCurveSource implements IndexedTable.Source {
  /** A tail that moves a mean by less than this share of the accuracy is left as it is. */
  private static final double NEGLIGIBLE_SHARE = 1.0 / 32;

  /** The share of the accuracy that the cells may use up, as their test points measure it. */
  static final double CELL_SHARE = 0.35;

  private final TableGoal goal;
  private final OddsCurve curve;

  OddsCurveSource(TableGoal goal, OddsCurve curve) {
    this.goal = goal;
    this.curve = curve;
  }

  @Override
  public double quantile(boolean upper, double v) {
    return curve.quantile(upper, v);
  }

  @Override
  public int depth(boolean upper) {
    int reached = -Math.getExponent(curve.end(upper).beyond(upper)) - 1;

    return Math.min(goal.deepestOctave(), Math.max(reached, goal.shallowestOctave()));
  }

  /** The last cell takes the x at which it carries the whole tail's share of E[exp(zX)]. */
  @Override
  public double end(boolean upper) {
    double v = Math.scalb(1.0, -depth(upper));
    double x = quantile(upper, v);
    double z = goal.moment(upper);
    if (z == 0) {
      return x;
    }
    // The shortfall is E[(exp(zX) − exp(zx))⁺] / E[exp(zX)]: a tilted tail less a plain one.
    double negligible = NEGLIGIBLE_SHARE * goal.accuracy();
    double tilted = tail(goal.tilted(upper), x, upper, negligible / 8);
    if (tilted < negligible) {
      return x;
    }
    double logMean = goal.law().logMgf(z);
    double weight = Math.exp(z * x - logMean);
    double shortfall =
        tilted - weight * tail(goal.law(), x, upper, negligible / 8 / Math.max(1, weight));
    return shortfall < negligible ? x : (logMean + Math.log(weight + shortfall / v)) / z;
  }

  private static double tail(
      CharacteristicFunction law, double x, boolean upper, double tolerance) {
    Expectations expectations = Expectations.of(law, tolerance);
    return (upper ? expectations.above(x) : expectations.below(x)).value();
  }

  @Override
  public double toleranceInU() {
    return CELL_SHARE * goal.accuracy();
  }

  @Override
  public double toleranceInX() {
    return toleranceInU() * goal.moments().width();
  }

  @Override
  public double leverage(double x) {
    return goal.leverage(x);
  }

  @Override
  public boolean keepsSign() {
    return curve.isSingular();
  }
}
