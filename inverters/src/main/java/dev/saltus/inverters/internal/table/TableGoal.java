package dev.saltus.inverters.internal.table;

import dev.saltus.api.Checks;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.numerics.law.Moments;
import java.util.stream.DoubleStream;

/** What a table must achieve for one step: its accuracy, and the means that its tails carry. */
public final class TableGoal {
  /** Keeps a weight finite far out in a tail. */
  private static final double LARGEST_LOG = 600;

  /** Double precision gives no better. */
  private static final double FINEST = 5e-14;

  /** A coarser table would be no cheaper. */
  private static final double COARSEST = 1e-4;

  private final StepRequest request;
  private final CharacteristicFunction law;
  private final Moments moments;
  private final double accuracy;
  private final double logLowestMean;
  private final double logHighestMean;

  public TableGoal(StepRequest request) {
    this.request = request;
    this.law = request.model().logReturn(request.time());
    this.moments = Moments.of(law);
    this.accuracy = Math.max(FINEST, Math.min(COARSEST, request.accuracy()));
    this.logLowestMean = logMean(request.lowestMoment());
    this.logHighestMean = logMean(request.highestMoment());
  }

  private double logMean(double z) {
    Checks.require(law.strip().contains(z), "moment", z, "lie inside the model's strip");
    return law.logMgf(z);
  }

  public CharacteristicFunction law() {
    return law;
  }

  public Moments moments() {
    return moments;
  }

  public double accuracy() {
    return accuracy;
  }

  /** Returns the z of the mean E[exp(zX)] that leans most on a tail; 0 if none does. */
  public double moment(boolean upper) {
    return upper ? request.highestMoment() : request.lowestMoment();
  }

  /** Returns the least n for which all of a tail below 2⁻ⁿ may share one value. */
  public int shallowestOctave() {
    return -Math.getExponent(accuracy / 8);
  }

  /**
   * Returns the greatest such n that is of use. The last value carries one mean exactly, so only a
   * second mean needs a table to go about as deep as doubles near 1 allow.
   */
  public int deepestOctave() {
    return Math.max(shallowestOctave(), moment(true) > 1 ? 48 : 36);
  }

  /** Returns every z, other than 0, at which the table's mean of exp(zx) is checked. */
  public double[] checkedMoments() {
    double growth = moment(true) > 1 ? 1 : 0;
    return DoubleStream.of(moment(false), growth, moment(true)).filter(z -> z != 0).toArray();
  }

  /** Returns the law weighted by exp(zx) for that z. */
  public CharacteristicFunction tilted(boolean upper) {
    return request.model().tilted(moment(upper)).logReturn(request.time());
  }

  /** Returns how much more than its probability a draw at x counts in the means: at least 1. */
  public double weight(double x) {
    double log = Math.max(moment(false) * x - logLowestMean, moment(true) * x - logHighestMean);
    return log <= 0 ? 1 : Math.exp(Math.min(log, LARGEST_LOG));
  }

  /** Returns the largest |z| exp(zx) / E[exp(zX)]: how much a shift at x moves those means. */
  public double leverage(double x) {
    return leverage(moment(false), x, logLowestMean) + leverage(moment(true), x, logHighestMean);
  }

  private static double leverage(double z, double x, double logMean) {
    return z == 0 ? 0 : Math.abs(z) * Math.exp(Math.min(z * x - logMean, LARGEST_LOG));
  }
}
