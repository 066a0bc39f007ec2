package dev.saltus.pricers.fourier;

import dev.saltus.api.model.LevyModel;
import dev.saltus.numerics.law.ChernoffBound;
import java.util.Arrays;
import java.util.Comparator;

/**
 * The interval of log-prices that a recursion keeps, around a centre that follows the drift.
 *
 * <p>An FFT joins the two ends, so the recursion is exact for paths that never leave. Functions are
 * damped by exp(−tilt × offset), which weighs paths by the Esscher measure of that tilt; under it
 * Doob's inequality bounds the chance of leaving. The tilt is the one that needs the least room.
 *
 * @param tilt the exponent of the damping, in [0, 1]
 * @param trend the mean of X a year under the tilt, by which the centre moves on top of the drift
 * @param lower the offset of the lower end from the centre
 * @param upper that of the upper end
 * @param amplitude bounds the damped value function
 * @param tailError bounds what the paths that leave do to the price
 * @param rounding the error that rounding leaves in the price
 */
record Window(
    double tilt,
    double trend,
    double lower,
    double upper,
    double amplitude,
    double tailError,
    double rounding) {
  private static final double[] TILTS = {0, 0.25, 0.5, 0.75, 1};
  private static final double MARGIN = 0.025;
  private static final double LEAST_MARGIN = 1e-9;
  private static final double WIDEST = 600;
  private static final double ROUNDING = 1e-15;

  /** Returns the narrowest window whose tails cost at most {@code tailError}. */
  static Window of(Walk walk, Envelope envelope, double tailError) {
    return Arrays.stream(TILTS)
        .filter(walk.model().strip()::contains)
        .mapToObj(tilt -> tilted(walk, envelope, tailError, tilt))
        .filter(window -> window.width() <= WIDEST)
        .min(
            Comparator.comparingDouble(
                window -> window.width() * Math.max(1, window.rounding / tailError)))
        .orElseThrow(() -> new Objection("the model's tails are too heavy for a grid"));
  }

  private static Window tilted(Walk walk, Envelope envelope, double tailError, double tilt) {
    LevyModel model = walk.model();
    double horizon = walk.horizon();
    ChernoffBound tails = ChernoffBound.tilted(model.logReturn(horizon), tilt);
    double stretch = Math.exp(tilt * tails.mean() - horizon * model.logMgf(tilt));
    double amplitude = envelope.amplitude(tilt) * stretch;
    // Each date is a chance to leave on two sides, and to lose a true value and gain a false one.
    double chance = tailError / Math.max(8 * amplitude * walk.size(), 8 * tailError);
    double below = tails.reach(-1, chance);
    double above = tails.reach(1, chance);
    double margin = Math.max(MARGIN * (below + above), LEAST_MARGIN);
    double rounding = ROUNDING * (100 + walk.size() + Math.abs(tails.mean())) * amplitude;
    return new Window(
        tilt,
        tails.mean() / horizon,
        -below - margin,
        above + margin,
        amplitude,
        tailError,
        rounding);
  }

  /** Returns this window if its margins can absorb a slightly different walk, or else a new one. */
  Window orWider(Walk walk, Envelope envelope) {
    Window needed = tilted(walk, envelope, tailError, tilt);
    double slack = needed.margin() - Math.abs(needed.trend - trend) * walk.horizon();
    boolean covers = lower <= needed.lower + slack && needed.upper - slack <= upper;
    return covers ? this : of(walk, envelope, tailError);
  }

  private double margin() {
    return MARGIN * width() / (1 + 2 * MARGIN);
  }

  double width() {
    return upper - lower;
  }

  /** Returns whether a walk may start at this offset instead of the centre. */
  boolean admits(double offset) {
    return Math.abs(offset) <= margin();
  }
}
