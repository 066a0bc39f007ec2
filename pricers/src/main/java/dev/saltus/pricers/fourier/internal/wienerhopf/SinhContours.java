package dev.saltus.pricers.fourier.internal.wienerhopf;

import dev.saltus.api.model.Strip;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * Two hyperbolas z = ½ + side × ζ(y), with ζ = i × scale × sinh(y − i × angle), and the trapezoid
 * rule on them. One leans right and one left, so that exp(zx) dies out fast for x of either sign.
 * Nodes lie at y = (j + ½) × step for j from −count up to count, and arrays list them in that
 * order.
 *
 * <p>Payoffs have poles at z = 0 and z = 1, which is ζ = ½ on each side. They may lie anywhere
 * beside a contour, since {@link #poleShare} corrects the rule exactly.
 */
record SinhContours(double scale, double angle, double step) {
  /** The centre of both hyperbolas, and the distance from there to each pole. */
  static final double CENTRE = 0.5;

  /** The edges keep this share of the way to the end of the strip, and to that of the cone. */
  private static final double INSIDE = 0.9;

  /**
   * Of the way from the exponent's values at the poles to the real part of q: what the exponent may
   * reach on the real axis, and along the edges.
   */
  private static final double AT_VERTEX = 0.5;

  private static final double ALONG_EDGE = 0.85;

  /** The range of q is widened by this factor, which covers the gaps between probes of an edge. */
  private static final double FREQUENCY_MARGIN = 1.2;

  private static final double PROBE_STEP = 0.12;

  /** An edge is probed out to exp(40) times its scale, beyond the nodes that carry any weight. */
  private static final double PROBE_END = 40;

  private static final double NARROWING = 0.85;

  /** Below this angle no run could be afforded. */
  private static final double NARROWEST = 1e-4;

  /**
   * Returns the widest contours such that q − κ(z) stays off the negative axis, and so off 0, out
   * to edges at twice their angle, for the q of every node of an inversion.
   *
   * @param logAccuracy the rule's error is about exp(−logAccuracy)
   */
  static SinhContours of(StationaryMarket market, EulerInversion inversion, double logAccuracy) {
    UnaryOperator<Complex> exponent = market.exponent();
    double atPoles = Math.max(0, market.carry());
    double clearance = inversion.abscissa() + market.rate() - atPoles;
    double room = room(market, atPoles + AT_VERTEX * clearance);
    double level = atPoles + ALONG_EDGE * clearance;
    double height = FREQUENCY_MARGIN * inversion.highestFrequency();
    for (double edge = INSIDE * market.process().cone(); ; edge *= NARROWING) {
      SinhContours edges = new SinhContours(room / Math.sin(edge), edge, PROBE_STEP);
      if (edge < NARROWEST
          || (edges.avoids(exponent, 1, level, height)
              && edges.avoids(exponent, -1, level, height))) {
        return new SinhContours(edges.scale, edge / 2, Math.PI * edge / logAccuracy);
      }
    }
  }

  /** Returns about how far from the centre, both ways, the exponent stays below a level. */
  private static double room(StationaryMarket market, double level) {
    UnaryOperator<Complex> exponent = market.exponent();
    Strip strip = market.process().strip();
    double most = INSIDE * Math.min(strip.upper() - CENTRE, CENTRE - strip.lower());
    double room = Math.min(CENTRE, most);
    for (double next = room / NARROWING; room < most; next /= NARROWING) {
      double tried = Math.min(next, most);
      double right = exponent.apply(Complex.ofCartesian(CENTRE + tried, 0)).getReal();
      double left = exponent.apply(Complex.ofCartesian(CENTRE - tried, 0)).getReal();
      if (!(right < level && left < level)) {
        break;
      }
      room = tried;
    }
    return room;
  }

  /** Returns whether κ on one hyperbola keeps out of the half-strip Re ≥ level, |Im| ≤ height. */
  private boolean avoids(UnaryOperator<Complex> exponent, int side, double level, double height) {
    Complex before = Complex.ZERO;
    for (int j = 0; j * step < PROBE_END; j++) {
      Complex value = exponent.apply(point(side, offset(j)));
      boolean inside = !(value.getReal() < level || Math.abs(value.getImaginary()) > height);
      boolean across =
          before.getImaginary() * value.getImaginary() < 0
              && Math.max(before.getReal(), value.getReal()) >= level;
      if (inside || across) {
        return false;
      }
      before = value;
    }
    return true;
  }

  /** Returns ζ at node j. */
  Complex offset(int j) {
    double y = (j + 0.5) * step;
    return Complex.ofCartesian(
        scale * Math.sin(angle) * Math.cosh(y), scale * Math.cos(angle) * Math.sinh(y));
  }

  /** Returns the weight of node j in (1/2πi) ∫ dz, taken upwards on either contour. */
  Complex weight(int j) {
    double y = (j + 0.5) * step;
    double size = scale * step / (2 * Math.PI);
    return Complex.ofCartesian(
        size * Math.cos(angle) * Math.cosh(y), -size * Math.sin(angle) * Math.sinh(y));
  }

  /** Returns z for a value of ζ. */
  static Complex point(int side, Complex offset) {
    return offset.multiply(side).add(CENTRE);
  }

  /** Returns the count of nodes that takes |ζ| to a size. */
  int countTo(double size) {
    return (int) Math.ceil(Math.log(2 + 2 * size / scale) / step);
  }

  /**
   * Returns how much of the residue at its own pole a contour's sum lacks, compared with an
   * integral that passes beyond both poles. It falls from 1 to 0 as the contour moves across the
   * pole.
   */
  double poleShare() {
    double angleOfPole = Math.asin(Math.min(1, CENTRE / scale));
    return 1 / (1 + Math.exp(2 * Math.PI * (angle - angleOfPole) / step));
  }
}
