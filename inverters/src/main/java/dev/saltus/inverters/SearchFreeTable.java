package dev.saltus.inverters;

import dev.saltus.api.PricingException;
import dev.saltus.api.inversion.Cdf;
import dev.saltus.numerics.table.IndexedTable;

/** The default table: an {@link IndexedTable} filled from an {@link OddsCurve}. */
record SearchFreeTable(IndexedTable table, double errorBound) implements SizedTable {
  /** Test points see a cell's error at two places only. */
  private static final double UNSEEN = 1.5;

  static SearchFreeTable of(TableGoal goal, Cdf cdf) {
    OddsCurve curve = OddsCurve.fit(goal, Tails.of(cdf));
    IndexedTable table = IndexedTable.of(new CurveSource(goal, curve));
    double inCells = UNSEEN * table.excess() * CurveSource.CELL_SHARE * goal.accuracy();
    double bound = Math.max(goal.accuracy(), curve.error() + inCells);
    for (double z : goal.checkedMoments()) {
      bound = Math.max(bound, UNSEEN * Math.abs(table.meanOfExp(z, goal.law().logMgf(z)) - 1));
    }
    if (!(bound < 0.1)) {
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
