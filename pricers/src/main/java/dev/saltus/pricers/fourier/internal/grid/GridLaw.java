package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import java.util.Arrays;
import java.util.List;

/**
 * The law of a positive level: its exact mean, and masses on the nodes of log(level / centre), each
 * multiplied by (level / centre)^tilt. The total mass and the mean never come from the nodes, which
 * only serve functions that are bounded, and vanish at 0 like the level.
 */
public final class GridLaw {
  private final StepConvolution convolution;
  private final LogPriceGrid grid;
  private final Interpolator interpolator = new Interpolator();
  private double[] masses;
  private double[] spare;
  private double centre;
  private double mean;

  /** Creates the law of a certain level. */
  public GridLaw(StepConvolution convolution, double level) {
    this(convolution, level, level);
  }

  /** Creates the same on a grid around another centre. */
  GridLaw(StepConvolution convolution, double level, double centre) {
    this.convolution = convolution;
    this.grid = convolution.grid();
    this.masses = new double[grid.size()];
    this.spare = new double[grid.size()];
    this.centre = centre;
    this.mean = level;
    deposit(Math.log(level / centre), 1);
  }

  double centre() {
    return centre;
  }

  /** Returns the mean of a function of the level. */
  public double expect(List<LinearPiece> pieces) {
    ValueFunction function = new ValueFunction(convolution, 0, centre);
    function.splice(pieces);
    return function.mean(mean, masses);
  }

  /** Returns the most that is at stake in a spike of the walk after a time. */
  public double spikeValue(double time) {
    return grid.window().amplitude() * convolution.spikeMass(time);
  }

  /** Multiplies the level by the growth of the price over one step. */
  public void grow(StepConvolution.Step step) {
    convolution.stepOn(masses, step);
    mean *= convolution.growth(step);
    centre *= convolution.centreGrowth(step);
  }

  /** Adds an amount that is at least 0 to the level, which draws the log-levels together. */
  public void add(double amount) {
    double moving = centre / (centre + amount);
    double fixed = amount / (centre + amount);
    double[] old = swap();
    double missing = 1;
    for (int j = 0; j < old.length; j++) {
      double mass = old[j] * grid.damped(1, 0, j);
      deposit(Math.log(fixed + moving * grid.ratio(j)), mass);
      missing -= mass;
    }
    // A tilt lets the window leave out a heavy lower tail, which belongs with the lowest node.
    deposit(Math.log(fixed + moving * grid.ratio(0)), missing);
    centre += amount;
    mean += amount;
  }

  /** Replaces the level by its maximum with 1, or by its minimum, and returns the mass put at 1. */
  double limit(boolean maximum) {
    double beyond = expect(around(maximum, 1, 0));
    mean = expect(around(maximum, 1, 1));
    double edge = grid.position(-Math.log(centre));
    int above = grid.indexAbove(edge);
    int last = grid.indexAbove(edge + HalfLineWeights.REACH);
    int first = grid.indexAbove(edge - HalfLineWeights.REACH);
    Arrays.fill(masses, maximum ? 0 : last, maximum ? first : masses.length, 0);
    for (int j = first; j < last; j++) {
      double step = (j >= above ? 1 : 0) + HalfLineWeights.excess(j - edge, interpolator);
      masses[j] *= maximum ? step : 1 - step;
    }
    if (maximum == (centre < 1)) {
      moveCentre(Math.round(-Math.log(centre) / grid.spacing()));
    }
    deposit(-Math.log(centre), beyond);
    return beyond;
  }

  /** Returns the function that is a constant beyond 1, and a multiple of the level within. */
  private static List<LinearPiece> around(boolean maximum, double constant, double slope) {
    return maximum
        ? List.of(
            LinearPiece.linear(0, 1, constant, 0),
            LinearPiece.linear(1, LinearPiece.ENDLESS, 0, slope))
        : List.of(
            LinearPiece.linear(0, 1, 0, slope),
            LinearPiece.linear(1, LinearPiece.ENDLESS, constant, 0));
  }

  /** Moves the window by whole cells, towards the side that holds the mass. */
  private void moveCentre(long cells) {
    double[] old = swap();
    double distance = cells * grid.spacing();
    double gain = grid.gain(-distance);
    for (long j = Math.max(0, cells); j < Math.min(old.length, old.length + cells); j++) {
      masses[(int) (j - cells)] = old[(int) j] * gain;
    }
    centre *= Math.exp(distance);
  }

  /** Starts an empty set of masses, and returns the old one. */
  private double[] swap() {
    double[] old = masses;
    masses = spare;
    spare = old;
    Arrays.fill(masses, 0);
    return old;
  }

  private void deposit(double offset, double mass) {
    interpolator.deposit(masses, grid.position(offset), mass * grid.gain(offset));
  }
}
