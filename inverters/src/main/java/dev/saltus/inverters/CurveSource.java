package dev.saltus.inverters;

import dev.saltus.api.model.Strip;
import dev.saltus.numerics.IndexedTable;
import java.util.OptionalDouble;

/** What an {@link IndexedTable} needs to know of a law: its quantiles, ends and tolerances. */
final class CurveSource implements IndexedTable.Source {
  /** The share of the accuracy that the cells may use up, as their test points measure it. */
  static final double CELL_SHARE = 0.35;

  /** Beyond this exp(x) nears overflow, or varies too fast for cubics. */
  private static final double LARGEST_TABULATED = 300;

  private final TableGoal goal;
  private final OddsCurve curve;

  CurveSource(TableGoal goal, OddsCurve curve) {
    this.goal = goal;
    this.curve = curve;
  }

  @Override
  public double quantile(boolean upper, double v) {
    return curve.quantile(upper, v);
  }

  @Override
  public int depth(boolean upper) {
    int surveyed = -Math.getExponent(curve.end(upper).beyond(upper)) - 1;
    int needed = -Math.getExponent(goal.accuracy() / 8);
    return Math.min(Survey.DEEPEST, Math.max(surveyed, needed));
  }

  /** The last cell takes the x at which it carries the whole tail's share of E[exp(zX)]. */
  @Override
  public double end(boolean upper) {
    double v = Math.scalb(1.0, -depth(upper));
    double x = quantile(upper, v);
    double z = goal.moment(upper);
    Strip strip = goal.law().strip();
    double reach = 1 / (1 - z / (upper ? strip.upper() : strip.lower()));
    if (z == 0 || v * goal.weight(x) * reach < goal.accuracy() / 32) {
      return x;
    }
    Knot last = curve.end(upper);
    double carried = Math.max(v, last.beyond(upper) < 1e-6 ? last.beyond(upper) : 0);
    double share =
        Tails.byContours(goal.tilted(upper)).beyond(x, upper, goal.accuracy() / 16).value();
    // If the curve ended early, the cells before this one already hold x for the rest of its tail.
    double left = share - (carried - v) * goal.weight(x);
    return left > 0 ? (goal.law().logMgf(z) + Math.log(left / v)) / z : x;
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

  @Override
  public OptionalDouble negligibleGrowth() {
    double centre = goal.moments().centre();
    boolean tabulated =
        goal.law().strip().contains(1)
            && curve.end(true).x() < LARGEST_TABULATED
            && centre > -LARGEST_TABULATED
            && goal.moments().width() < 5;
    return tabulated
        ? OptionalDouble.of(1e-6 * goal.accuracy() * Math.exp(centre - 3 * goal.moments().width()))
        : OptionalDouble.empty();
  }
}
