package dev.saltus.inverters.internal.searchfree;

import dev.saltus.inverters.internal.cdf.TailProbabilities;
import dev.saltus.inverters.internal.table.TableGoal;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A cheap stand-in for a cdf: its log-odds as piecewise polynomials, made to be inverted many
 * times. It starts each inversion from the last, so it belongs to one thread.
 */
final class OddsCurve {
  /** A longer Chebyshev series would lose its digits when it is turned into powers. */
  private static final int MAX_NODES = 22;

  /** Bounds the work; the pieces that are worst are halved first. */
  private static final int MAX_FITS = 1200;

  private final SinhAxis axis;
  private final OddsPiece[] pieces;
  private final double error;
  private int current;
  private double lastT;
  private double lastOdds = Double.NaN;
  private double lastSlope;
  private double lastCurve;

  private OddsCurve(SinhAxis axis, List<OddsPiece> pieces, double unresolved) {
    this.axis = axis;
    this.pieces = pieces.toArray(new OddsPiece[0]);
    double worst = unresolved;
    for (OddsPiece piece : pieces) {
      worst = Math.max(worst, piece.error());
    }
    this.error = worst;
  }

  static OddsCurve fit(TableGoal goal, TailProbabilities tails) {
    SinhAxis axis = SinhAxis.of(goal);
    KnotPlacer placer = new KnotPlacer(goal, tails, axis);
    double digits = -Math.log10(goal.accuracy());
    ChebyshevRule rule =
        new ChebyshevRule(Math.min(MAX_NODES, 2 * (int) Math.round(0.75 * digits + 2)));
    double width = goal.moments().width();
    List<OddsKnot> knots = placer.knots();
    PriorityQueue<OddsPiece> pieces =
        new PriorityQueue<>((a, b) -> Double.compare(b.excess(), a.excess()));
    pieces.add(OddsPiece.chord(knots.get(0), knots.get(0), width, 0));
    for (int i = 1; i < knots.size(); i++) {
      pieces.add(piece(knots.get(i - 1), knots.get(i), goal, placer, rule, axis));
    }
    for (int fits = 0; fits < MAX_FITS && pieces.element().excess() > 1; fits += 2) {
      OddsPiece worst = pieces.remove();
      OddsKnot middle =
          placer.at(OddsPiece.along(worst.from(), worst.to(), 0), goal.accuracy() / 50);
      pieces.add(piece(worst.from(), middle, goal, placer, rule, axis));
      pieces.add(piece(middle, worst.to(), goal, placer, rule, axis));
    }
    List<OddsPiece> ordered = new ArrayList<>(pieces);
    ordered.sort((a, b) -> Double.compare(a.from().s() + a.to().s(), b.from().s() + b.to().s()));
    return new OddsCurve(axis, ordered, placer.unresolved());
  }

  private static OddsPiece piece(
      OddsKnot from,
      OddsKnot to,
      TableGoal goal,
      KnotPlacer placer,
      ChebyshevRule rule,
      SinhAxis axis) {
    double width = goal.moments().width();
    OddsPiece chord = OddsPiece.chord(from, to, width, 0);
    boolean inCore = axis.singular() && (from.s() == 0 || to.s() == 0);
    double length = to.x() - from.x();
    return inCore || length <= Math.max(0.1 * goal.accuracy() * width, 64 * Math.ulp(to.x()))
        ? chord
        : OddsPiece.fit(from, to, placer, rule, width);
  }

  /** Returns a bound on the error, in u or else in x over the law's width. */
  double error() {
    return error;
  }

  boolean isSingular() {
    return axis.singular();
  }

  /** Returns the outermost knot on a side. */
  OddsKnot end(boolean upper) {
    return upper ? pieces[pieces.length - 1].to() : pieces[0].from();
  }

  /** Returns the x beyond which a tail has probability v, or the end of the curve. */
  double quantile(boolean upper, double v) {
    double odds = upper ? -Math.log(v / (1 - v)) : Math.log(v / (1 - v));
    while (current > 0 && odds < pieces[current].from().odds()) {
      current--;
      lastOdds = Double.NaN;
    }
    while (current < pieces.length - 1 && odds > pieces[current].to().odds()) {
      current++;
      lastOdds = Double.NaN;
    }
    OddsPiece piece = pieces[current];
    if (odds <= piece.from().odds() || piece.from().x() == piece.to().x()) {
      return piece.from().x();
    }
    if (odds >= piece.to().odds()) {
      return piece.to().x();
    }
    return axis.x(OddsPiece.along(piece.from(), piece.to(), solve(piece.powers(), odds)));
  }

  /** Halley's method inside a bracket. From the last solution, one step is nearly always enough. */
  private double solve(double[] powers, double odds) {
    double low = -1;
    double high = 1;
    double t = lastT - halley(lastOdds - odds, lastSlope, lastCurve);
    for (int i = 0; i < 80 && high - low > 1e-16; i++) {
      if (!(t > low && t < high) || i % 8 == 7) {
        t = 0.5 * (low + high);
      }
      double value = 0;
      double slope = 0;
      double curve = 0;
      for (int k = powers.length - 1; k >= 0; k--) {
        curve = curve * t + slope;
        slope = slope * t + value;
        value = value * t + powers[k];
      }
      double step = halley(value - odds, slope, curve);
      if (Math.abs(step) < 3e-6 && Math.abs(value - odds) < 6e-6 * slope) {
        lastT = t;
        lastOdds = value;
        lastSlope = slope;
        lastCurve = curve;
        return Math.max(low, Math.min(high, t - step));
      }
      if (value > odds) {
        high = t;
      } else {
        low = t;
      }
      t -= step;
    }
    return 0.5 * (low + high);
  }

  private static double halley(double miss, double slope, double halfCurvature) {
    return miss * slope / (slope * slope - miss * halfCurvature);
  }
}
