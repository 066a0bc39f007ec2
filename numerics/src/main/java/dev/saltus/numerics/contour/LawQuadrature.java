package dev.saltus.numerics.contour;

import dev.saltus.api.PricingException;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.numerics.law.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Nodes and masses that integrate any piecewise smooth function under one law, however sharp its
 * peak. They are of X, the variable without the law's shift.
 *
 * <p>Each tail probability is fitted once, by Chebyshev series in s = log |x|. A peak or an atom
 * lies at 0, and in s it is smooth. Gauss's rule then takes the slope of the fit for the density,
 * between whatever cuts an integrand needs. Immutable.
 */
public final class LawQuadrature {
  /** About how many seconds a fit takes. */
  public static final double FIT_COST = 5e-3;

  /** Mass nearer to 0 than this is put at 0. */
  private static final double CORE = 1e-14;

  /** Mass beyond this is put there: the price is then 0, or the chance is. */
  private static final double FARTHEST = 600;

  /** A tail this light is put at its start. */
  private static final double LIGHTEST_TAIL = 1e-15;

  /** Of each probability, and of the fit. */
  private static final double TOLERANCE = 2e-14;

  private static final int DEGREE = 24;

  /** In s. A peak's power of x takes about the whole degree over this much. */
  private static final double WIDEST_PANEL = 12;

  /** A law with steps that this many do not resolve is as good as discrete. */
  private static final int MOST_PANELS = 400;

  /** In s, so that the rule is exact for the first dozen powers of x. */
  private static final double WIDEST_RULE = 1.5;

  /** By how much rounding may have moved a cut. */
  private static final double BLUR = 1e-15;

  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(16);

  private static final double[] COSINES =
      IntStream.range(0, 2 * DEGREE).mapToDouble(j -> Math.cos(Math.PI * j / DEGREE)).toArray();

  /** Takes the nodes of a rule. */
  @FunctionalInterface
  public interface Visitor {
    void visit(double x, double mass);
  }

  /** The fit on one side of 0, from one s to another. */
  private static final class Panel {
    final int side;
    final double from;
    final double to;

    /** The Chebyshev series of the density of s. */
    private final double[] series = new double[DEGREE + 2];

    Panel(int side, double from, double to, double[] tail) {
      this.side = side;
      this.from = from;
      this.to = to;
      for (int k = DEGREE; k > 0; k--) {
        series[k - 1] = series[k + 1] - 4 * k * tail[k] / (to - from);
      }
    }

    double density(double s) {
      double t = (2 * s - from - to) / (to - from);
      double next = 0;
      double later = 0;
      for (int k = DEGREE - 1; k > 0; k--) {
        double sum = series[k] - later + 2 * t * next;
        later = next;
        next = sum;
      }
      return series[0] / 2 + t * next - later;
    }
  }

  private final List<Panel> panels = new ArrayList<>();

  /** The points that stand for the far left, the core and the far right, and their masses. */
  private final double[] lumps = new double[3];

  private final double[] lumpMasses = {0, 1, 0};
  private double error = TOLERANCE;

  private LawQuadrature(CharacteristicFunction law) {
    Expectations expectations = Expectations.of(law, TOLERANCE / 4);
    double width = Math.max(Moments.of(law).width(), CORE);
    for (int side : new int[] {-1, 1}) {
      DoubleFunction<Approximation> beyond =
          s -> side > 0 ? expectations.above(Math.exp(s)) : expectations.below(-Math.exp(s));
      double first = Math.log(CORE);
      double last = Math.log(Math.min(2 * width, FARTHEST));
      while (last < Math.log(FARTHEST) && isHeavy(beyond.apply(last))) {
        last = Math.min(last + 0.25, Math.log(FARTHEST));
      }
      lumps[1 + side] = side * Math.exp(last);
      lumpMasses[1 + side] = beyond.apply(last).value();
      // The bulk and the tail bend most, and start with a short panel.
      double bulk = Math.max(first, Math.min(last, Math.log(width)) - 1);
      double tail = fit(beyond, side, bulk, last, lumpMasses[1 + side]);
      for (double to = bulk, span = WIDEST_PANEL / 3; to > first; to -= span, span = WIDEST_PANEL) {
        tail = fit(beyond, side, Math.max(first, to - span), to, tail);
      }
      lumpMasses[1] -= tail;
    }
  }

  /**
   * Fits a law.
   *
   * @throws PricingException if its transform cannot be inverted
   */
  public static LawQuadrature of(CharacteristicFunction law) {
    return new LawQuadrature(law);
  }

  private static boolean isHeavy(Approximation tail) {
    return tail.value() > Math.max(LIGHTEST_TAIL, tail.error());
  }

  /** Adds panels that take a given value at their far end, and returns that at the near end. */
  private double fit(
      DoubleFunction<Approximation> beyond, int side, double from, double to, double farTail) {
    double[] values = new double[DEGREE + 1];
    double noise = TOLERANCE;
    values[0] = farTail;
    for (int j = 1; j <= DEGREE; j++) {
      Approximation tail = beyond.apply((from + to + (to - from) * COSINES[j]) / 2);
      values[j] = tail.value();
      noise = Math.max(noise, tail.error());
    }
    double[] series = chebyshevSeries(values);
    double miss =
        Math.abs(series[DEGREE]) + Math.abs(series[DEGREE - 1]) + Math.abs(series[DEGREE - 2]);
    if (miss <= noise) {
      error = Math.max(error, 2 * (noise + miss));
      panels.add(new Panel(side, from, to, series));
      return values[DEGREE];
    }
    if (panels.size() > MOST_PANELS || !(to - from > TOLERANCE)) {
      throw new PricingException("the law of a step is too near a lattice to be integrated");
    }
    double middle = (from + to) / 2;
    return fit(beyond, side, from, middle, fit(beyond, side, middle, to, farTail));
  }

  /** Returns the series through values at the points cos(πj / degree). */
  private static double[] chebyshevSeries(double[] values) {
    double[] series = new double[DEGREE + 1];
    for (int k = 1; k <= DEGREE; k++) {
      for (int j = 1; j <= DEGREE; j++) {
        double weight = (j == DEGREE ? 1.0 : 2.0) / (k == DEGREE ? 2 * DEGREE : DEGREE);
        series[k] += weight * (values[j] - values[0]) * COSINES[j * k % (2 * DEGREE)];
      }
    }
    return series;
  }

  /**
   * Returns the error of any probability; an integral's is that times the integrand's variation.
   */
  public double error() {
    return error;
  }

  /** Returns the mass that is too near a cut to tell on which side it lies. */
  public double massAt(double cut) {
    double mass = Math.abs(cut) < CORE + BLUR ? Math.abs(lumpMasses[1]) : 0;
    double s = Math.log(Math.max(Math.abs(cut), CORE));
    for (Panel panel : panels) {
      if (panel.side * cut > 0 && s >= panel.from && s <= panel.to) {
        mass += Math.abs(panel.density(s)) * 2 * BLUR / Math.exp(s);
      }
    }
    return mass;
  }

  /**
   * Visits the nodes of a rule.
   *
   * @param cuts where the integrand is not smooth, in any order; they may be infinite
   * @param progress monotone between cuts, and such that over a change of 1 the integrand goes
   *     through no more than about five waves
   */
  public void visit(double[] cuts, DoubleUnaryOperator progress, Visitor visitor) {
    for (int i = 0; i < lumps.length; i++) {
      visitor.visit(lumps[i], lumpMasses[i]);
    }
    for (Panel panel : panels) {
      double[] ends =
          Arrays.stream(cuts)
              .map(cut -> Math.log(panel.side * cut))
              .filter(s -> s > panel.from && s < panel.to)
              .sorted()
              .toArray();
      double from = panel.from;
      for (double to : ends) {
        visit(panel, from, to, progress, visitor);
        from = to;
      }
      visit(panel, from, panel.to, progress, visitor);
    }
  }

  private static void visit(
      Panel panel, double from, double to, DoubleUnaryOperator progress, Visitor visitor) {
    double half = (to - from) / 2;
    double change =
        progress.applyAsDouble(panel.side * Math.exp(to))
            - progress.applyAsDouble(panel.side * Math.exp(from));
    if (2 * half > WIDEST_RULE || (Math.abs(change) > 1 && half > TOLERANCE)) {
      visit(panel, from, from + half, progress, visitor);
      visit(panel, from + half, to, progress, visitor);
      return;
    }
    for (int j = 0; j < GAUSS.getNumberOfPoints(); j++) {
      double s = from + half * (1 + GAUSS.getPoint(j));
      visitor.visit(panel.side * Math.exp(s), half * GAUSS.getWeight(j) * panel.density(s));
    }
  }
}
