package dev.saltus.inverters.internal.searchfree;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.inverters.internal.table.TableGoal;
import org.apache.commons.numbers.complex.Complex;

/**
 * The coordinate s = asinh((x − centre) / scale), in which the log-odds of a law are smooth: even
 * across its peak, and logarithmic beyond.
 *
 * @param singular whether the peak is an atom, or a spike too sharp for a table to resolve. The
 *     centre is then 0, and no polynomial is fitted within the scale of it
 */
record SinhAxis(double centre, double scale, boolean singular) {
  /** An atom below this share of the accuracy cannot show in a table. */
  private static final double ATOM_SHARE = 1e-3;

  /** The share of the accuracy, in x, that is taken as no distance at all. */
  static final double RESOLUTION = 1.0 / 16;

  /** Reads the width and the place of the peak from where the characteristic function dies out. */
  static SinhAxis of(TableGoal goal) {
    CharacteristicFunction law = goal.law();
    double width = goal.moments().width();
    double finest = RESOLUTION * goal.accuracy() * Math.min(width, 1);
    if (law.atom() < ATOM_SHARE * goal.accuracy()) {
      for (double u = 4 / width; u * finest < 1; u *= 2) {
        if (law.log(Complex.ofCartesian(u, 0)).getReal() < Math.log(goal.accuracy())) {
          double phase = law.log(Complex.ofCartesian(u / 8, 0)).getImaginary();
          return new SinhAxis(8 * phase / u, 16 / u, false);
        }
      }
    }
    return new SinhAxis(0, finest, true);
  }

  double x(double s) {
    if (Math.abs(s) < 0.5) {
      return centre + scale * Math.sinh(s);
    }
    double exp = Math.exp(s);
    return centre + 0.5 * scale * (exp - 1 / exp);
  }

  double s(double x) {
    double ratio = Math.abs(x - centre) / scale;
    return Math.copySign(Math.log(ratio + Math.hypot(1, ratio)), x - centre);
  }
}
