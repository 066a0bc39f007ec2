package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.StepLaw;
import dev.saltus.numerics.law.ChernoffBound;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The interval of log-prices that a recursion keeps, around a centre that follows the drift.
 *
 * <p>An FFT joins the two ends, so the recursion is exact for paths that never leave. Functions are
 * damped by exp(−tilt × offset), which weighs paths by the Esscher measure of that tilt; under it
 * Doob's inequality bounds the chance of leaving. The tilt is the one that needs the least room.
 *
 * @param tilt the exponent of the damping, in [0, 1]
 * @param trends for each of the walk's periods, the mean of X a year under the tilt, by which the
 *     centre moves on top of the drift
 * @param lower the offset of the lower end from the centre
 * @param upper that of the upper end
 * @param cut the offset under which a value is taken to be linear after a cash dividend
 * @param amplitude bounds the damped value function
 * @param tailError bounds what the paths that leave do to the price
 * @param rounding the error that rounding leaves in the price
 */
public record GridWindow(
    double tilt,
    List<Double> trends,
    double lower,
    double upper,
    double cut,
    double amplitude,
    double tailError,
    double rounding) {

  /** Any power in [0, 1] bounds a payoff's residual, and the width varies slowly with it. */
  private static final double[] TILTS = {0, 0.25, 0.5, 0.75, 1};

  /** Of the width, on each side: room for a Greek's moves on the same nodes. */
  private static final double MARGIN = 0.025;

  private static final double LEAST_MARGIN = 1e-9;

  /** In log-price; exp of much more overflows. */
  private static final double WIDEST = 600;

  /** Of the amplitude, for each step. */
  private static final double ROUNDING = 1e-15;

  /** What interpolation and splicing lose, counted as steps. */
  private static final double ROUNDING_STEPS = 100;

  /** Returns the narrowest window whose tails cost at most {@code tailError}. */
  public static GridWindow of(RandomWalk walk, ValueEnvelope envelope, double tailError) {
    CharacteristicFunction law = walk.wholeLaw();
    return Arrays.stream(TILTS)
        .filter(law.strip()::contains)
        .mapToObj(tilt -> tilted(walk, law, envelope, tailError, tilt))
        .filter(window -> window.width() <= WIDEST)
        .min(
            Comparator.comparingDouble(
                window -> window.width() * Math.max(1, window.rounding / tailError)))
        .orElseThrow(() -> new UnsupportedJob("the model's tails are too heavy for a grid"));
  }

  private static GridWindow tilted(
      RandomWalk walk,
      CharacteristicFunction law,
      ValueEnvelope envelope,
      double tailError,
      double tilt) {
    ChernoffBound tails = ChernoffBound.tilted(law, tilt);
    double stretch = Math.exp(tilt * tails.mean() - law.logMgf(tilt));
    double amplitude = envelope.amplitude(tilt) * stretch;
    // Each date is a chance to leave on two sides, and to lose a true value and gain a false one.
    double chance = tailError / Math.max(8 * amplitude * walk.size(), 8 * tailError);

    double rounding =
        ROUNDING * (ROUNDING_STEPS + walk.size() + Math.abs(tails.mean())) * amplitude;
    List<Double> trends = new ArrayList<>();
    for (RandomWalk period : walk.periods()) {
      StepLaw own = period.law();
      trends.add((own.equals(law) ? tails : ChernoffBound.tilted(own, tilt)).mean() / own.time());
    }
    // The centre does not follow the mean of what runs on a clock, whose pace is uneven.
    double lag =
        walk.timeChange().isEmpty()
            ? 0
            : law.shift() + tails.mean() - ChernoffBound.tilted(walk.law(), tilt).mean();
    PathLimits limits = envelope.limits();
    DoubleSummaryStatistics starts = offsets(limits.restart().stream(), walk, trends);
    double furtherBelow = Math.max(-lag, 0) - starts.getMin();
    double below = tails.reach(-1, chance) + furtherBelow;
    double above = tails.reach(1, chance) + Math.max(lag, 0) + starts.getMax();
    if (walk.timeChange().isPresent() && envelope.drops().isEmpty()) {
      double floor = offsets(DoubleStream.of(limits.floor()), walk, trends).getMin();
      double ceiling = offsets(DoubleStream.of(limits.ceiling()), walk, trends).getMax();
      below =
          -floor < below ? Math.min(below, StepReach.of(walk, tilt, -1, chance) - floor) : below;
      above =
          ceiling < above ? Math.min(above, StepReach.of(walk, tilt, 1, chance) + ceiling) : above;
    }
    DropRoom room = new DropRoom(below, -below);
    if (!envelope.drops().isEmpty() && Double.isFinite(below + above)) {
      DoubleSummaryStatistics drops = drops(walk, envelope, trends);
      // A path that is not floored starts above the least drop, which bounds its damping.
      double damping = Math.pow(Math.min(drops.getMin(), 1), -tilt);
      double tolerable =
          tailError / (8 * drops.getCount() * envelope.amplitude(1) * stretch * damping);
      room =
          DropRoom.of(
              odds -> tails.reach(-1, odds) + furtherBelow,
              chance,
              drops.getSum(),
              tolerable,
              MARGIN * (below + above));
    }
    double margin = Math.max(MARGIN * (room.below() + above), LEAST_MARGIN);
    double lower = -room.below() - margin;
    double cut = room.cut() - margin;
    return new GridWindow(tilt, trends, lower, above + margin, cut, amplitude, tailError, rounding);
  }

  /** Returns the cash dividends as shares of the centre at their times. */
  private static DoubleSummaryStatistics drops(
      RandomWalk walk, ValueEnvelope envelope, List<Double> trends) {
    double[] logCentres = logCentres(walk, trends);
    return IntStream.range(0, logCentres.length)
        .filter(k -> envelope.drops().get(k) > 0)
        .mapToDouble(k -> envelope.drops().get(k) * Math.exp(-logCentres[k]))
        .summaryStatistics();
  }

  /** Returns the offsets of some shares of the start on each date, and the start's own of 0. */
  private static DoubleSummaryStatistics offsets(
      DoubleStream shares, RandomWalk walk, List<Double> trends) {
    DoubleStream dated =
        shares.flatMap(
            share -> Arrays.stream(logCentres(walk, trends)).map(log -> Math.log(share) - log));
    return DoubleStream.concat(DoubleStream.of(0), dated).summaryStatistics();
  }

  /** Returns how far the centre has moved after each step. */
  private static double[] logCentres(RandomWalk walk, List<Double> trends) {
    double[] logCentres = new double[walk.size()];
    List<RandomWalk> periods = walk.periods();
    double logCentre = 0;
    int k = 0;
    for (int p = 0; p < periods.size(); p++) {
      for (StepLaw step : periods.get(p).steps()) {
        logCentre += walk.drifts().get(k) + trends.get(p) * step.time();
        logCentres[k++] = logCentre;
      }
    }
    return logCentres;
  }

  /** Returns this window if its margins can absorb a slightly different walk, or else a new one. */
  public GridWindow orWider(RandomWalk walk, ValueEnvelope envelope) {
    GridWindow needed = tilted(walk, walk.wholeLaw(), envelope, tailError, tilt);
    List<RandomWalk> periods = walk.periods();
    if (periods.size() != trends.size()) {
      return of(walk, envelope, tailError);
    }
    double slack = needed.margin();
    for (int p = 0; p < periods.size(); p++) {
      slack -= Math.abs(needed.trends.get(p) - trends.get(p)) * periods.get(p).horizon();
    }
    boolean covers = lower <= needed.lower + slack && needed.upper - slack <= upper;
    return covers ? this : of(walk, envelope, tailError);
  }

  private double margin() {
    return MARGIN * width() / (1 + 2 * MARGIN);
  }

  public double width() {
    return upper - lower;
  }

  /** Returns whether a walk may start at this offset instead of the centre. */
  public boolean admits(double offset) {
    return Math.abs(offset) <= margin();
  }
}
