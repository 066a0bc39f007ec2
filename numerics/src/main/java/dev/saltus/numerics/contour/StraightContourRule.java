package dev.saltus.numerics.contour;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * Integration along Re z = c by {@link LegendrePanel}s that grow geometrically and are halved where
 * they miss. It needs no cone, nor even a strip, and its work grows only with the logarithm of the
 * height that g needs to die out.
 */
final class StraightContourRule implements QuadratureRule {
  private static final int MAX_PANELS = 6000;

  /** Of successive panels: a power of the height is still smooth across one. */
  private static final double GROWTH = 3;

  /** The share of the error allowed that each panel may use. */
  private static final double SHARE = 1.0 / 64;

  /** A larger relative miss is never put down to the exponent's rounding. */
  private static final double LARGEST_NOISE = 1e-7;

  /** Halving gains far more than this wherever g is smooth. */
  private static final double STALLED_GAIN = 0.25;

  /** The share of the aim for what lies above the last panel; the panels need the rest. */
  private static final double TAIL_SHARE = 0.25;

  /** Over the scale: a tail this small is near rounding, and never a reason to refuse. */
  private static final double LEAST_LIMIT = 1e-12;

  /** In scales: a phase that grows with the height has lost over half its digits here. */
  private static final double NOISY_HEIGHT = 1e9;

  /** Noise is an estimate on the safe side, so it must exceed the limit by this to be refused. */
  private static final double NOISE_EXCESS = 10;

  /** Panels towards a singular axis stop here, short of underflow. */
  private static final double LOWEST_FOOT = 1e-290;

  /** In scales: below this g is taken for a power, so the panels left form a geometric series. */
  private static final double POWER_LAW_FOOT = 1e-3;

  /** In scales: the longest panel below the last peak. Longer ones could step over a peak. */
  private static final double PEAK_PANEL = 8;

  /** Over its height: a narrower panel is not halved, since rounding would blur its nodes. */
  private static final double NARROWEST_PANEL = 1e-9;

  private final List<LegendrePanel> panels = new ArrayList<>();
  private final double[] scratch = new double[LegendrePanel.TERMS];
  private final DoubleFunction<Complex> logF;
  private final double crossing;
  private final double centre;
  private final double radius;
  private final double logLevel;
  private final double aim;
  private double slope;
  private double miss;

  /** What the panels miss because of noise in g, which no finer fit would remove. */
  private double unfitted;

  /**
   * Where the line runs, and what it serves.
   *
   * @param scale about the height over which g first changes by a factor of e
   * @param logLevel about log |g| near the axis; it is taken out, against overflow
   * @param centre an x that is served
   * @param radius how far from that others are; infinite for a line that is the edge of g's strip,
   *     on which g may be singular at the axis
   */
  record Line(double crossing, double scale, double logLevel, double centre, double radius) {}

  /**
   * Fits g along the line.
   *
   * @param aim the error aimed at, at the line's centre
   * @param allowed the error there beyond which the decay is refused as too slow
   */
  StraightContourRule(UnaryOperator<Complex> logG, Line line, double aim, double allowed) {
    this.crossing = line.crossing();
    this.centre = line.centre();
    this.radius = line.radius();
    this.logLevel = line.logLevel();
    this.slope = centre;
    this.aim = aim / factor(centre);
    UnaryOperator<Complex> levelled = z -> logG.apply(z).subtract(line.logLevel());
    this.logF = y -> levelled.apply(Complex.ofCartesian(line.crossing(), y));
    TransformDecay decay = TransformDecay.along(levelled, crossing, line.scale());
    double height = Math.min(decay.top(), decay.heightFor(TAIL_SHARE * this.aim));
    double limit = Math.max(allowed / factor(centre), LEAST_LIMIT * line.scale());
    if (!(decay.beyond(height) <= limit)) {
      throw TransformDecay.tooSlow();
    }
    miss = decay.beyond(height);
    coverFoot(line.scale());
    climb(line.scale(), height, decay.lastPeak());
    if (height > NOISY_HEIGHT * line.scale() && unfitted > NOISE_EXCESS * limit) {
      throw TransformDecay.tooSlow(); // A drift in the exponent has turned the phase into noise.
    }
  }

  private void coverFoot(double scale) {
    if (Double.isFinite(radius)) {
      cover(0, scale);
      return;
    }
    double previous = 0;
    double rest = Double.POSITIVE_INFINITY;
    for (double to = scale; rest > SHARE * aim && to > LOWEST_FOOT; to /= GROWTH) {
      double size = cover(to / GROWTH, to);
      rest = to < POWER_LAW_FOOT * scale ? size + HyperbolaNodes.tail(previous, size) : rest;
      previous = size;
    }
    miss += rest;
    slope = centre;
  }

  private void climb(double scale, double height, double lastPeak) {
    double from = scale;
    while (from < height) {
      double to = Math.min(GROWTH * from, from < lastPeak ? from + PEAK_PANEL * scale : height);
      cover(from, to);
      from = to;
    }
  }

  /** Adds panels over an interval, and returns the integral of the modulus. */
  private double cover(double from, double to) {
    return cover(
        new LegendrePanel(logF, from, to, slope),
        from,
        to,
        Double.POSITIVE_INFINITY,
        Double.POSITIVE_INFINITY);
  }

  private double cover(
      LegendrePanel panel, double from, double to, double parentsMiss, double earlierMiss) {
    if (panels.size() > MAX_PANELS) {
      throw TransformDecay.tooSlow();
    }
    double relativeMiss = panel.miss() / panel.size();
    // A small miss that two halvings did not shrink is the
    // rounding error of the model's own exponent.
    boolean stalled =
        relativeMiss < LARGEST_NOISE
            && relativeMiss > STALLED_GAIN * Math.max(parentsMiss, earlierMiss);
    boolean noisy =
        stalled || panel.miss() <= 2 * panel.noise() || to - from < NARROWEST_PANEL * to;
    if (noisy || !(panel.miss() > SHARE * aim)) {
      panels.add(panel);
      slope = panel.slope();
      miss += noisy ? 0 : panel.miss();
      unfitted += noisy ? panel.miss() : 0;
      return panel.size();
    }
    double middle = 0.5 * (from + to);
    return cover(
            new LegendrePanel(logF, from, middle, panel.slope()),
            from,
            middle,
            relativeMiss,
            parentsMiss)
        + cover(
            new LegendrePanel(logF, middle, to, panel.slope()),
            middle,
            to,
            relativeMiss,
            parentsMiss);
  }

  private double factor(double x) {
    return Math.exp(logLevel - crossing * x) / Math.PI;
  }

  @Override
  public boolean serves(double x) {
    return Math.abs(x - centre) <= radius;
  }

  @Override
  public Sum sum(double x, double absolute, double relative) {
    double total = 0;
    double rounding = unfitted;
    for (LegendrePanel panel : panels) {
      total += panel.integral(x, scratch);
      rounding += panel.rounding(x);
    }
    rounding += 4 * ROUNDING * (Math.abs(logLevel) + Math.abs(crossing * x)) * Math.abs(total);
    double factor = factor(x);
    return new Sum(factor * total, factor * miss, factor * rounding);
  }
}
