package dev.saltus.calibration.chain.internal.fitting;

import dev.saltus.api.model.MarginalModel;
import dev.saltus.numerics.contour.SharedContour;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One expiry's errors in volatility, to first order, under models very near to one whose exact
 * errors are known. It differences the exponent on a {@link SharedContour}, at each strike whose
 * exact price that contour gives back; the other strikes are priced again.
 */
final class SmileTangent {
  /** A contour that gives a price to this share of itself gives its slopes well enough. */
  private static final double AGREEMENT = 1e-5;

  /** Below this share of the forward, a price on the contour can agree only by chance. */
  private static final double LEAST_PRICE = 1e-10;

  private static final SharedContour CONTOUR = new SharedContour(1);

  private final double time;
  private final double[] errors;
  private final double[] vegas;
  private final SharedContour.Options options;
  private final int[] unserved;
  private final MarketSmile unservedSmile;
  private final double[] unservedErrors;

  private SmileTangent(MarketSmile smile, MarginalModel model, double[] errors) {
    this.time = smile.time();
    this.errors = errors;
    this.vegas = new double[errors.length];
    Arrays.setAll(vegas, q -> smile.vega(q, smile.mid(q) + errors[q]));
    this.options = CONTOUR.options(CONTOUR.exponent(model.logReturn(time)), smile.logStrikes());
    double[] prices = options.prices();
    this.unserved =
        IntStream.range(0, errors.length)
            .filter(q -> !agree(prices[q], smile.price(q, smile.mid(q) + errors[q])))
            .toArray();
    this.unservedSmile = smile.only(unserved);
    this.unservedErrors = unservedErrors(model);
  }

  /** Returns the tangent of each smile, from the errors of all in turn. */
  static List<SmileTangent> of(List<MarketSmile> smiles, MarginalModel model, double[] errors) {
    int[] starts = new int[smiles.size() + 1];
    for (int e = 0; e < smiles.size(); e++) {
      starts[e + 1] = starts[e] + smiles.get(e).size();
    }
    return IntStream.range(0, smiles.size())
        .parallel()
        .mapToObj(
            e ->
                new SmileTangent(
                    smiles.get(e), model, Arrays.copyOfRange(errors, starts[e], starts[e + 1])))
        .toList();
  }

  private static boolean agree(double price, double exact) {
    return exact > LEAST_PRICE && Math.abs(price - exact) < AGREEMENT * exact;
  }

  private double[] unservedErrors(MarginalModel model) {
    return unserved.length == 0 ? new double[0] : unservedSmile.plainErrors(model);
  }

  double[] errors(MarginalModel nearby) {
    double[] moved = options.changes(nearby.logReturn(time));
    Arrays.setAll(moved, q -> errors[q] + moved[q] / vegas[q]);
    double[] again = unservedErrors(nearby);
    for (int k = 0; k < unserved.length; k++) {
      moved[unserved[k]] = errors[unserved[k]] + (again[k] - unservedErrors[k]);
    }
    return moved;
  }
}
