package dev.saltus.inverters.internal.density;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.model.Density;
import dev.saltus.inverters.internal.cdf.TailCdf;
import dev.saltus.inverters.internal.cdf.TailProbabilities;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.law.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A density integrated by the adaptive Gauss–Lobatto rule of five points. The subintervals are
 * kept, with the mass on each side of them, so that a value of the cdf costs one more rule.
 */
public final class LobattoCdf implements TailCdf {
  /** A total that misses 1 by this much shows a wrong density, not a rough rule. */
  private static final double WORST_TOTAL = 1e-3;

  private static final double INNER_NODE = Math.sqrt(3.0 / 28);

  /** A stretch with less mass ends a tail; no table reaches so far. */
  private static final double CUT_OFF = 1e-24;

  /** Bounds the work; what is then unresolved goes into the error. */
  private static final int MAX_INTERVALS = 40_000;

  /** Polynomials with an absolute error in u say little about a rarer quantile. */
  private static final double RARE = 1e-5;

  private record Subinterval(double from, double to, double mass) {}

  private final Density density;
  private final Moments moments;
  private final double resolution;
  private final double[] ends;
  private final double[] below;
  private final double[] above;
  private final double relativeError;

  /** Built on first use, as a table has no need of them. Threads that race build the same. */
  private volatile @Nullable NewtonQuantiles quantiles;

  public LobattoCdf(Density density, Moments moments, double resolution) {
    this.density = density;
    this.moments = moments;
    this.resolution = resolution;
    List<Subinterval> intervals = new ArrayList<>();
    double error = cover(-1, intervals) + cover(1, intervals);
    intervals.sort(Comparator.comparingDouble(Subinterval::from));
    int count = intervals.size();
    this.ends = new double[count + 1];
    this.below = new double[count + 1];
    this.above = new double[count + 1];
    ends[0] = intervals.get(0).from();
    for (int i = 0; i < count; i++) {
      ends[i + 1] = intervals.get(i).to();
      below[i + 1] = below[i] + intervals.get(i).mass();
      above[count - 1 - i] = above[count - i] + intervals.get(count - 1 - i).mass();
    }
    // A peak that the rule missed, or a wrong constant in the density, shows in the total.
    this.relativeError = Math.max(resolution / 4, error) + 2 * Math.abs(above[0] - 1);
    if (!(relativeError < WORST_TOTAL)) {
      throw new PricingException(
          "the model's density integrates to " + Checks.rounded(above[0]) + ", not to 1; check it");
    }
  }

  /** Covers one side of the mean with stretches that grow outwards, and returns their error. */
  private double cover(int side, List<Subinterval> intervals) {
    double error = 0;
    double near = moments.centre();
    for (int k = 1; Math.abs(near) < 1e200; k++) {
      double far = moments.centre() + side * moments.width() * Math.sinh(k / 4.0);
      double from = Math.min(near, far);
      double to = Math.max(near, far);
      double mass = rule(from, to);
      if (from < 0 && to > 0) {
        error += stretch(from, 0, intervals) + stretch(0, to, intervals);
      } else {
        error += stretch(from, to, intervals);
      }
      if (!(mass > CUT_OFF) && k > 8) {
        break;
      }
      near = far;
    }
    return error;
  }

  private double stretch(double from, double to, List<Subinterval> intervals) {
    double mass = rule(from, to);
    double floor = 1e-3 * resolution * Math.max(CUT_OFF, Math.min(1, mass));
    return refine(new Subinterval(from, to, mass), floor, intervals);
  }

  private double refine(Subinterval whole, double floor, List<Subinterval> intervals) {
    double middle = 0.5 * (whole.from() + whole.to());
    Subinterval left = new Subinterval(whole.from(), middle, rule(whole.from(), middle));
    Subinterval right = new Subinterval(middle, whole.to(), rule(middle, whole.to()));
    double change = Math.abs(left.mass() + right.mass() - whole.mass());
    boolean indivisible = whole.to() - whole.from() < 16 * Math.ulp(middle);
    if (change > Math.max(floor, resolution / 8 * whole.mass())
        && !indivisible
        && intervals.size() < MAX_INTERVALS) {
      return refine(left, floor, intervals) + refine(right, floor, intervals);
    }
    intervals.add(left);
    intervals.add(right);
    return change;
  }

  private double rule(double from, double to) {
    double length = to - from;
    double middle = 0.5 * (from + to);
    double inner = density(middle - INNER_NODE * length) + density(middle + INNER_NODE * length);
    return length * (9 * (density(from) + density(to)) + 49 * inner + 64 * density(middle)) / 180;
  }

  @Override
  public double density(double x) {
    return Double.isInfinite(TailProbabilities.checked(x)) ? 0 : Math.exp(density.log(x));
  }

  @Override
  public Approximation beyond(double x, boolean upper) {
    int found = Arrays.binarySearch(ends, TailProbabilities.checked(x));
    int i = found >= 0 ? found : -found - 2;
    boolean right = x >= moments.centre();
    double tail = 0;
    if (i >= 0 && i < ends.length - 1) {
      tail = right ? above[i + 1] + rule(x, ends[i + 1]) : below[i] + rule(ends[i], x);
    }
    Approximation result = new Approximation(tail, relativeError * tail + 1e3 * CUT_OFF);
    return (right == upper ? result : result.times(-1).plus(1)).within(0, 1);
  }

  @Override
  public double quantile(double p) {
    if (!(p > RARE && p < 1 - RARE)) {
      return TailCdf.super.quantile(p);
    }
    NewtonQuantiles polynomials = quantiles;
    if (polynomials == null) {
      double from = TailCdf.super.quantile(RARE / 2);
      polynomials =
          new NewtonQuantiles(this, from, TailCdf.super.quantile(1 - RARE / 2), resolution / 2);
      quantiles = polynomials;
    }
    return polynomials.quantile(p);
  }

  @Override
  public Moments moments() {
    return moments;
  }

  @Override
  public double errorBound() {
    return relativeError + resolution / 2;
  }
}
