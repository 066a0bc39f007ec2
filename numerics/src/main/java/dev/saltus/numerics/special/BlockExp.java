package dev.saltus.numerics.special;

/**
 * The exponential of a block of numbers, to 1e-14 of its size, several times faster than {@link
 * Math#exp} and with the same bits whether or not the JIT has vectorised it. Near 0, where
 * log-returns are, it is Taylor's polynomial at x/16, squared four times. The two arrays must
 * differ.
 */
public final class BlockExp {
  /** The largest |x| that the polynomial serves. */
  public static final double REACH = 2;

  private BlockExp() {}

  /** Sets {@code out} to exp(x) for the first {@code count} entries. */
  public static void all(double[] x, double[] out, int count) {
    near(x, out, count);
    mendFar(x, out, count);
  }

  /**
   * Is right within {@link #REACH}. It takes two loops, since the JIT vectorises only short ones.
   */
  public static void near(double[] x, double[] out, int count) {
    highTerms(x, out, count);
    lowTerms(x, out, count);
  }

  private static void highTerms(double[] x, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      double t = x[i] * 0.0625;
      out[i] =
          1.0 / 24
              + t
                  * (1.0 / 120
                      + t
                          * (1.0 / 720
                              + t * (1.0 / 5040 + t * (1.0 / 40320 + t * (1.0 / 362880)))));
    }
  }

  private static void lowTerms(double[] x, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      double t = x[i] * 0.0625;
      double root = 1 + t * (1 + t * (0.5 + t * (1.0 / 6 + t * out[i])));
      root *= root;
      root *= root;
      root *= root;
      out[i] = root * root;
    }
  }

  /** Puts right the entries beyond {@link #REACH}. */
  public static void mendFar(double[] x, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      if (Math.abs(x[i]) > REACH) {
        out[i] = Math.exp(x[i]);
      }
    }
  }
}
