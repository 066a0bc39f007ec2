package dev.saltus.numerics.contour;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.numerics.law.CompensatedLaw;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * Fixed nodes on the line Re z = ½, which serve every law with a forward and every strike. With k =
 * log(K/F) and M(z) = E[(S/F)^z], an option out of the money is worth F times
 *
 * <p>min(1, e^k) − (e^(k/2)/π) ∫ Re[e^(−iuk) M(½ + iu)] / (u² + ¼) du, over u &gt; 0.
 *
 * <p>The integrand is fitted on panels as by {@link LegendrePanel}. As the nodes never move, the
 * exponents of independent parts add node by node, and a price's derivative is the same integral of
 * M times the exponent's derivative. Nothing adapts and no error is bounded: it is about 1e-14 of
 * the forward for a smooth transform, so this serves a search, whose result another method checks.
 *
 * <p>An exponent is an array of log M at the nodes, real and imaginary parts in turn. Immutable.
 */
public final class SharedContour {
  private static final int TERMS = LegendrePanel.TERMS;

  /** Of successive panels: a power of the height is still smooth across one. */
  private static final double GROWTH = 3;

  /** They reach u = 1.6e6, beyond which even a transform that never decays adds next to nothing. */
  private static final int WHOLE_PANELS = 14;

  /** The log of a share of the forward that is below rounding. */
  private static final double LOG_NEGLIGIBLE = -36;

  private final double[] edges;
  private final double[] heights;

  /** Creates a contour whose panels are each cut into so many, for a transform that oscillates. */
  public SharedContour(int cuts) {
    edges = new double[WHOLE_PANELS * cuts + 1];
    double from = 0;
    for (int whole = 0; whole < WHOLE_PANELS; whole++) {
      double to = Math.max(1, GROWTH * from);
      for (int cut = 1; cut <= cuts; cut++) {
        edges[whole * cuts + cut] = from + (to - from) * cut / cuts;
      }
      from = to;
    }
    heights = new double[(edges.length - 1) * TERMS];
    Arrays.setAll(
        heights, n -> middle(n / TERMS) + length(n / TERMS) / 2 * LegendrePanel.node(n % TERMS));
  }

  private double middle(int panel) {
    return (edges[panel] + edges[panel + 1]) / 2;
  }

  private double length(int panel) {
    return edges[panel + 1] - edges[panel];
  }

  /** Returns the length of an exponent's array. */
  public int size() {
    return 2 * heights.length;
  }

  /** Returns the u of a node; they rise from just above 0. */
  public double height(int node) {
    return heights[node];
  }

  /**
   * Returns the exponent of a law whose drift is replaced by the one that gives the forward.
   *
   * @throws dev.saltus.api.InvalidInputException if it has no finite forward
   */
  public double[] exponent(CharacteristicFunction law) {
    return exponent(law, heights.length);
  }

  private double[] exponent(CharacteristicFunction law, int nodes) {
    CompensatedLaw.checkForward(law);
    double compensator = law.logMgf(1.0);
    double[] exponent = new double[2 * nodes];
    for (int n = 0; n < nodes; n++) {
      Complex log = law.log(Complex.ofCartesian(heights[n], -0.5));
      exponent[2 * n] = log.getReal() - compensator / 2;
      exponent[2 * n + 1] = log.getImaginary() - compensator * heights[n];
    }
    return exponent;
  }

  /** Returns the options at some logarithms of strike over forward. */
  public Options options(double[] exponent, double[] logStrikes) {
    return new Options(exponent, logStrikes);
  }

  /** The options of one law that are out of the money, undiscounted, as shares of the forward. */
  public final class Options {
    private final double[] exponent;
    private final double[] logStrikes;
    private final Panel[] panels;

    private Options(double[] exponent, double[] logStrikes) {
      this.exponent = exponent;
      this.logStrikes = logStrikes;
      int last = heights.length - 1;
      while (last > 0 && !(exponent[2 * last] - Math.log(heights[last]) > LOG_NEGLIGIBLE)) {
        last--;
      }
      panels = new Panel[last / TERMS + 1];
      for (int p = 0; p < panels.length; p++) {
        panels[p] = new Panel(p, exponent, p == 0 ? 0 : panels[p - 1].slope, logStrikes);
      }
    }

    /** Returns the price at each strike. Rounding may take a tiny one below 0. */
    public double[] prices() {
      double[] one = new double[size()];
      Arrays.setAll(one, i -> 1 - i % 2);
      double[] prices = slopes(one);
      Arrays.setAll(prices, q -> prices[q] + Math.min(1, Math.exp(logStrikes[q])));
      return prices;
    }

    /** Returns how much each price changes under a law that differs very little. */
    public double[] changes(CharacteristicFunction nearby) {
      return slopes(difference(exponent, exponent(nearby, panels.length * TERMS), 1));
    }

    /** Returns the derivative of each price, from the exponent's. */
    public double[] slopes(double[] exponentSlope) {
      double[] sums = new double[logStrikes.length];
      double[] real = new double[sums.length];
      double[] imaginary = new double[sums.length];
      for (Panel panel : panels) {
        panel.addIntegrals(exponentSlope, real, imaginary, sums);
      }
      return sums;
    }
  }

  /** The integrand on one panel, less its plane wave, and what each strike makes of each term. */
  private final class Panel {
    private final int first;
    private final double slope;
    private final double[] re = new double[TERMS];
    private final double[] im = new double[TERMS];
    private final double[][] bessel;
    private final double[] cos;
    private final double[] sin;

    Panel(int index, double[] exponent, double nearbySlope, double[] logStrikes) {
      first = index * TERMS;
      double middle = middle(index);
      double length = length(index);
      slope = phaseSlope(exponent, nearbySlope);
      for (int j = 0; j < TERMS; j++) {
        double u = heights[first + j];
        double modulus = length * Math.exp(exponent[2 * (first + j)]) / (u * u + 0.25);
        double phase = exponent[2 * (first + j) + 1] - slope * (u - middle);
        re[j] = modulus == 0 ? 0 : modulus * Math.cos(phase);
        im[j] = modulus == 0 ? 0 : modulus * Math.sin(phase);
      }
      bessel = new double[TERMS][logStrikes.length];
      cos = new double[logStrikes.length];
      sin = new double[logStrikes.length];
      double[] scratch = new double[TERMS];
      for (int q = 0; q < logStrikes.length; q++) {
        addStrike(q, logStrikes[q], middle, length, scratch);
      }
    }

    /** The phase is on any branch, so each turn is read as the one nearest to what is expected. */
    private double phaseSlope(double[] exponent, double expected) {
      double surplus = 0;
      for (int n = first + 1; n < first + TERMS; n++) {
        double turn = exponent[2 * n + 1] - exponent[2 * n - 1];
        surplus += nearestTurn(turn - expected * (heights[n] - heights[n - 1]));
      }
      double change = surplus / (heights[first + TERMS - 1] - heights[first]);
      return Double.isFinite(change) ? expected + change : expected;
    }

    private void addStrike(int q, double k, double middle, double length, double[] scratch) {
      double omega = length / 2 * (k - slope);
      int count = LegendrePanel.sphericalBessel(Math.abs(omega), scratch);
      for (int n = 0; n < count; n++) {
        bessel[n][q] = omega < 0 && n % 2 == 1 ? -scratch[n] : scratch[n];
      }
      double factor = -Math.exp(k / 2) / Math.PI;
      cos[q] = factor * Math.cos(middle * k);
      sin[q] = factor * Math.sin(middle * k);
    }

    /** Adds the integrals of the integrand times a factor; two arrays are scratch space. */
    void addIntegrals(double[] factor, double[] real, double[] imaginary, double[] sums) {
      double[] termsRe = new double[TERMS];
      double[] termsIm = new double[TERMS];
      for (int j = 0; j < TERMS; j++) {
        double a = factor[2 * (first + j)];
        double b = factor[2 * (first + j) + 1];
        if (re[j] != 0 || im[j] != 0) {
          addMultiple(termsRe, re[j] * a - im[j] * b, LegendrePanel.PROJECTION[j]);
          addMultiple(termsIm, re[j] * b + im[j] * a, LegendrePanel.PROJECTION[j]);
        }
      }
      Arrays.fill(real, 0);
      Arrays.fill(imaginary, 0);
      for (int n = 0; n < TERMS; n++) {
        // The term times (−i)ⁿ.
        double sign = n % 4 < 2 ? 1 : -1;
        addMultiple(real, sign * (n % 2 == 0 ? termsRe[n] : termsIm[n]), bessel[n]);
        addMultiple(imaginary, sign * (n % 2 == 0 ? termsIm[n] : -termsRe[n]), bessel[n]);
      }
      for (int q = 0; q < sums.length; q++) {
        sums[q] += cos[q] * real[q] + sin[q] * imaginary[q];
      }
    }
  }

  /** Returns the derivative of an exponent, from its values a small step apart. */
  public static double[] difference(double[] exponent, double[] moved, double step) {
    double[] slope = new double[moved.length];
    for (int i = 0; i < slope.length; i += 2) {
      slope[i] = (moved[i] - exponent[i]) / step;
      slope[i + 1] = nearestTurn(moved[i + 1] - exponent[i + 1]) / step;
    }
    return slope;
  }

  private static double nearestTurn(double angle) {
    return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
  }

  /** Adds a multiple of one array to another, as exponents of independent parts add. */
  public static void addMultiple(double[] sum, double multiple, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += multiple * term[i];
    }
  }
}
