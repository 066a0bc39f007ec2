package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value as a function of the price S on one date, in today's money:
 *
 * <pre>V(S) = constant + slope × S + (S / centre)^tilt × residual(log(S / centre)).</pre>
 *
 * The first two terms are V at 0 and its slope at infinity. Their expectations are exact, and they
 * leave a bounded residual for the grid however heavy the tails are.
 */
public final class ValueFunction {
  /** In amplitudes for each unit of log-price; the tails' bound has about this much to spare. */
  private static final double STEEPEST_KINK = 8;

  /** Half the distance, in cells, over which a slope is read. */
  private static final double SLOPE_CELLS = 0.05;

  /** A discontinuity of the value, at an offset from the centre of its date. */
  private record Jump(double time, double offset, double size) {}

  /** What smoothing one break adds to the nodes from {@code first} on. */
  private static final class Patch {
    final int first;
    final double[] amounts;

    Patch(int first, double[] amounts) {
      this.first = first;
      this.amounts = amounts;
    }
  }

  private final StepConvolution convolution;
  private final LogPriceGrid grid;
  private final Interpolator interpolator = new Interpolator();
  private final double[] residual;
  private final List<Jump> jumps = new ArrayList<>();
  private @Nullable PeakBreaks nearPeak;
  private double time;
  private double centre;
  private double constant;
  private double slope;

  /** Creates the function 0 at a time, on a grid around the price {@code centre}. */
  ValueFunction(StepConvolution convolution, double time, double centre) {
    this.convolution = convolution;
    this.grid = convolution.grid();
    this.residual = new double[grid.size()];
    this.time = time;
    this.centre = centre;
  }

  /** Returns the function 0 at the end of a walk that starts from {@code spot}. */
  public static ValueFunction atEnd(StepConvolution convolution, RandomWalk walk, double spot) {
    double centre = spot;
    for (StepConvolution.Step period : convolution.wholePeriods()) {
      centre *= convolution.centreGrowth(period);
    }
    ValueFunction value = new ValueFunction(convolution, walk.horizon(), centre);
    value.nearPeak = new PeakBreaks(convolution, spot, walk.totalDrift());
    return value;
  }

  /** Returns a weighted sum of functions of one date, with the jumps of the weightiest. */
  static ValueFunction mixture(double[] weights, List<ValueFunction> functions) {
    int heaviest = 0;
    ValueFunction first = functions.get(0);
    ValueFunction sum = new ValueFunction(first.convolution, first.time, first.centre);
    for (int i = 0; i < weights.length; i++) {
      sum.add(weights[i], functions.get(i));
      heaviest = weights[i] > weights[heaviest] ? i : heaviest;
    }
    sum.jumps.addAll(functions.get(heaviest).jumps);
    return sum;
  }

  LogPriceGrid grid() {
    return grid;
  }

  /** Returns the date, in years from the start of the walk. */
  double time() {
    return time;
  }

  double position(double price) {
    return grid.position(Math.log(price / centre));
  }

  double price(double position) {
    return centre * Math.exp(grid.offset(position));
  }

  /** Returns the value at a price inside the window. */
  public double at(double price) {
    double offset = Math.log(price / centre);
    double damped = interpolator.read(residual, grid.position(offset));
    return constant + slope * price + grid.gain(offset) * damped;
  }

  /** Returns the value once all steps are taken, with the {@link PeakBreaks} taken exactly. */
  public double today(double price) {
    return at(price) + (nearPeak == null ? 0 : nearPeak.correction(price).value());
  }

  /** Returns by how much a linear piece exceeds the function at a node, damped. */
  double shortfall(LinearPiece piece, int index) {
    return grid.damped(piece.constant() - constant, (piece.slope() - slope) * centre, index)
        - residual[index];
  }

  /** Returns by how much a linear piece exceeds the function between the nodes, damped. */
  double shortfallBetween(LinearPiece piece, double position) {
    double linear = piece.constant() - constant + (piece.slope() - slope) * price(position);
    return linear / grid.gain(grid.offset(position)) - interpolator.read(residual, position);
  }

  /** Returns the mean under a law with the given mean price and tilted masses on the nodes. */
  double mean(double meanPrice, double[] masses) {
    double sum = 0;
    for (int j = 0; j < masses.length; j++) {
      sum += masses[j] * residual[j];
    }
    return constant + slope * meanPrice + sum;
  }

  /** Returns how many cells of the grid lie below a price. */
  public double cellsTo(double price) {
    return Math.max(0, Math.min(grid.size(), position(price)));
  }

  /** Adds a multiple of a function of the same date, on the same grid. */
  public void add(double weight, ValueFunction other) {
    constant += weight * other.constant;
    slope += weight * other.slope;
    for (int j = 0; j < residual.length; j++) {
      residual[j] += weight * other.residual[j];
    }
    for (Jump jump : other.jumps) {
      if (jump.time == other.time) {
        jumps.add(new Jump(jump.time, jump.offset, Math.abs(weight) * jump.size));
      }
    }
  }

  /** Becomes its own expectation one step earlier. */
  public void stepBack(StepConvolution.Step step) {
    convolution.stepBack(residual, step);
    finishStep(step, constant, slope);
  }

  /**
   * Completes a step that the {@link #residual} has taken.
   *
   * @param newSlope the slope, but for the growth in calendar time
   */
  void finishStep(StepConvolution.Step step, double newConstant, double newSlope) {
    constant = newConstant;
    slope = newSlope * convolution.growth(step);
    centre /= convolution.centreGrowth(step);
    time -= step.time();
    if (nearPeak != null) {
      nearPeak.stepBack(step);
    }
  }

  /** Returns the nodes themselves. */
  double[] residual() {
    return residual;
  }

  /** Returns the slope at infinity. */
  double finalSlope() {
    return slope;
  }

  /** Returns the value at a price of 0. */
  double atZero() {
    return constant;
  }

  /**
   * Becomes V(S − cash), and returns the pieces that are yet to be spliced, in terms of the price
   * before the drop. The first of them is the floor, under which the price falls to 0. There the
   * nodes hold V reflected in its value at 0, which goes on smoothly, as the floor's weights need.
   */
  List<LinearPiece> beforeDrop(double cash, List<LinearPiece> after) {
    double[] old = residual.clone();
    double share = cash / centre;
    double cut = grid.window().cut();
    double chord = Math.exp(-cut) * grid.gain(cut) * interpolator.read(old, grid.position(cut));
    int first = grid.indexAbove(position(cash) - HalfLineWeights.REACH - 1);
    Arrays.fill(residual, 0, first, 0);
    for (int j = first; j < residual.length; j++) {
      double left = grid.ratio(j) - share;
      double offset = Math.log(Math.abs(left));
      double rest =
          offset < cut || offset > grid.window().upper()
              ? chord * left
              : Math.signum(left)
                  * grid.gain(offset)
                  * interpolator.read(old, grid.position(offset));
      residual[j] = grid.damped(rest - slope * cash, 0, j);
    }
    jumps.replaceAll(
        jump -> {
          double ahead = convolution.spikeOffset(jump.time) - convolution.spikeOffset(time);
          double offset = Math.log(Math.exp(jump.offset - ahead) + share) + ahead;
          return new Jump(jump.time, offset, jump.size);
        });
    List<LinearPiece> pieces = new ArrayList<>();
    pieces.add(LinearPiece.linear(0, cash, constantOf(after.get(0)), 0));
    after.forEach(piece -> pieces.add(piece.raisedBy(cash)));
    return pieces;
  }

  /** Does a {@link #splice}, and keeps the breaks near the law's peak for {@link #today}. */
  public void spliceKeepingBreaks(List<LinearPiece> pieces) {
    PeakBreaks kept = Objects.requireNonNull(nearPeak);
    double peak = kept.peak();
    Profile near = Profile.ZERO;
    for (int i = 0; i < pieces.size(); i++) {
      LinearPiece piece = pieces.get(i);
      if (!piece.keeps() && piece.from() <= peak && peak < piece.to()) {
        kept.clear();
      }
      if (i > 0 && convolution.rates().isEmpty() && PeakedLaw.isNear(piece.from(), peak, grid)) {
        near = near.plus(breakBetween(pieces.get(i - 1), piece));
      }
    }
    if (!near.legs().isEmpty()) {
      kept.add(near, time, centre);
    }
    splice(pieces);
  }

  /** Returns the digital and the call that make up a break. */
  private Profile breakBetween(LinearPiece below, LinearPiece above) {
    double level = above.from();
    double jump = valueOf(above, level) - valueOf(below, level);
    double kink = slopeAt(above, position(level)) - slopeAt(below, position(level));
    // A steeper kink is a later jump that the grid has blurred,
    // and its call would magnify the tails.
    boolean moderate = Math.abs(kink) * level <= STEEPEST_KINK * grid.window().amplitude();
    return Profile.digital(OptionType.CALL, level)
        .times(jump)
        .plus(Profile.option(OptionType.CALL, level).times(moderate ? kink : 0));
  }

  private double slopeAt(LinearPiece piece, double position) {
    double below = price(position - SLOPE_CELLS);
    double above = price(position + SLOPE_CELLS);
    return piece.keeps() ? (at(above) - at(below)) / (above - below) : piece.slope();
  }

  /**
   * Becomes the function that the pieces describe. Near each break the nodes then hold quadrature
   * weights times values, so it must be integrated, by a step or a mean, before it is read.
   */
  public void splice(List<LinearPiece> pieces) {
    List<Patch> patches = new ArrayList<>();
    for (int i = 1; i < pieces.size(); i++) {
      patches.add(patch(pieces.get(i - 1), pieces.get(i)));
    }
    double newConstant = constantOf(pieces.get(0));
    double newSlope = slopeOf(pieces.get(pieces.size() - 1));
    for (LinearPiece piece : pieces) {
      double cash = constantOf(piece) - newConstant;
      double shares = (slopeOf(piece) - newSlope) * centre;
      int from = grid.indexAbove(position(piece.from()));
      int to = grid.indexAbove(position(piece.to()));
      if (!piece.keeps()) {
        Arrays.fill(residual, from, to, 0);
      }
      if (cash != 0 || shares != 0) {
        for (int j = from; j < to; j++) {
          residual[j] += grid.damped(cash, shares, j);
        }
      }
    }
    for (Patch patch : patches) {
      for (int i = 0; i < patch.amounts.length; i++) {
        residual[patch.first + i] += patch.amounts[i];
      }
    }
    constant = newConstant;
    slope = newSlope;
  }

  /** Returns the most that is at stake in {@link #at} where the walk has a spike at a jump. */
  public double unresolved(double price) {
    return atStake(blurred(price));
  }

  /**
   * Returns the same for {@link #today}. Jumps that the grid blurs with each other stay in doubt.
   */
  public double unresolvedToday(double price) {
    List<Jump> blurred = blurred(price);
    if (nearPeak == null) {
      return atStake(blurred);
    }
    boolean exact = blurred.size() == 1 && nearPeak.has(blurred.get(0).time);
    return nearPeak.correction(price).error() + (exact ? 0 : atStake(blurred));
  }

  private List<Jump> blurred(double price) {
    double start = Math.log(price / centre);
    return jumps.stream()
        .filter(jump -> convolution.blurs(jump.time, jump.offset - start))
        .toList();
  }

  private double atStake(List<Jump> blurred) {
    return blurred.stream()
        .mapToDouble(jump -> jump.size * convolution.spikeMass(jump.time))
        .reduce(0, Math::max);
  }

  private Patch patch(LinearPiece below, LinearPiece above) {
    double level = above.from();
    double edge = position(level);
    int first = grid.indexAbove(edge - HalfLineWeights.REACH);
    double[] amounts = new double[grid.indexAbove(edge + HalfLineWeights.REACH) - first];
    double cash = constantOf(above) - constantOf(below);
    double shares = (slopeOf(above) - slopeOf(below)) * centre;
    int kept = (above.keeps() ? 1 : 0) - (below.keeps() ? 1 : 0);
    for (int i = 0; i < amounts.length; i++) {
      int j = first + i;
      double rise = grid.damped(cash, shares, j) + kept * residual[j];
      amounts[i] = rise * HalfLineWeights.excess(j - edge, interpolator);
    }
    if (edge > 0 && edge < grid.size()) {
      double size = Math.abs(valueOf(above, level) - valueOf(below, level));
      jumps.add(new Jump(time, grid.offset(edge), size));
    }
    return new Patch(first, amounts);
  }

  private double valueOf(LinearPiece piece, double price) {
    return piece.keeps() ? at(price) : piece.at(price);
  }

  private double constantOf(LinearPiece piece) {
    return piece.keeps() ? constant : piece.constant();
  }

  private double slopeOf(LinearPiece piece) {
    return piece.keeps() ? slope : piece.slope();
  }
}
