package dev.saltus.numerics.table;

import dev.saltus.numerics.table.TableCdf.Leaf;
import java.util.List;

/**
 * A table's leaves in the order of x, in five bytes each, since a job may hold thousands of tables
 * and never ask for a cdf. The rest follows from the cells: each width is a power of two, and a
 * leaf ends where the next one towards the median starts.
 */
final class PackedLeaves {
  private final int[] places;
  private final byte[] logWidths;
  private final int belowMedian;
  private final double median;

  PackedLeaves(List<Leaf> leaves, double median) {
    this.places = new int[leaves.size()];
    this.logWidths = new byte[leaves.size()];
    int below = 0;
    for (int i = 0; i < places.length; i++) {
      places[i] = leaves.get(i).at();
      logWidths[i] = (byte) Math.getExponent(leaves.get(i).width());
      below += leaves.get(i).upper() ? 0 : 1;
    }
    this.belowMedian = below;
    this.median = median;
  }

  Leaf[] unpack(double[] cells) {
    Leaf[] leaves = new Leaf[places.length];
    unpackSide(cells, false, leaves);
    unpackSide(cells, true, leaves);
    return leaves;
  }

  /** Goes from the end of a tail, whose leaf is one value, to the median. */
  private void unpackSide(double[] cells, boolean upper, Leaf[] leaves) {
    int count = upper ? places.length - belowMedian : belowMedian;
    int inwards = upper ? -1 : 1;
    double start = 0;
    for (int k = 0; k < count; k++) {
      int i = upper ? places.length - 1 - k : k;
      double outer = cells[places[i]];
      double inner = k == 0 ? outer : k == count - 1 ? median : cells[places[i + inwards]];
      double width = Math.scalb(1.0, logWidths[i]);
      leaves[i] =
          new Leaf(places[i], upper, start, width, Math.min(outer, inner), Math.max(outer, inner));
      start += width;
    }
  }
}
