package dev.saltus.inverters.internal.searchfree;

import dev.saltus.api.PricingException;
import dev.saltus.api.inversion.Cdf;
import dev.saltus.inverters.internal.cdf.TailProbabilities;
import dev.saltus.inverters.internal.table.SizedTable;
import dev.saltus.inverters.internal.table.TableGoal;
import dev.saltus.numerics.table.IndexedTable;

/** The default table: an {@link IndexedTable} filled from an {@link OddsCurve}. */
public record SearchFreeTable(IndexedTable table, double errorBound) implements SizedTable {
  /** An error this large comes from a wrong transform, not from a hard law. */
  private static final double WORST_BOUND = 0.1;

  /** Test points see a cell's error at two places only. */
  private static final double UNSEEN = 1.5;

  public static SearchFreeTable of(TableGoal goal, Cdf cdf) {
    OddsCurve curve = OddsCurve.fit(goal, TailProbabilities.of(cdf));
    IndexedTable table = IndexedTable.of(new OddsCurveSource(goal, curve));
    double inCells = UNSEEN * table.excess() * OddsCurveSource.CELL_SHARE * goal.accuracy();
    double bound = Math.max(goal.accuracy(), curve.error() + inCells);
    for (double z : goal.checkedMoments()) {
      bound = Math.max(bound, UNSEEN * Math.abs(table.meanOfExp(z, goal.law().logMgf(z)) - 1));
    }
    if (!(bound < WORST_BOUND)) {
      throw new PricingException(
          "the law of one step cannot be tabulated; check the model's exponent, strip and cone");
    }
    return new SearchFreeTable(table, bound);
  }

  @Override
  public double quantile(double u) {
    return table.quantile(u);
  }

  @Override
  public void quantiles(double[] u, double[] x, double[] growth, int count) {
    table.quantiles(u, x, growth, count);
  }

  @Override
  public double cdf(double x) {
    return table.cdf(x);
  }

  @Override
  public long bytes() {
    return table.bytes();
  }

  @Override
  public double cost() {
    return 1;
  }
}
