package dev.saltus.pricers.fourier.internal.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The absolute error that a job allows. A job that names none aims high, and settles for an error
 * that sampling would not better by default.
 *
 * @param given what the job asks for
 * @param scale the size of the contract's amounts
 * @param differenced whether Greeks are wanted, whose differences magnify every error
 * @param defaults what it gets if it asks for nothing
 */
public record ErrorBudget(
    OptionalDouble given, double scale, boolean differenced, DefaultAim defaults) {

  /** All are shares of the scale. One integral gets this near rounding at little cost. */
  private static final double OF_ONE_INTEGRAL = 1e-12;

  /** Monte Carlo's default: beyond it, sampling is the better method. */
  private static final double ACCEPTABLE = 1e-4;

  /**
   * The errors that truncated tails may have. Tolerances on one rung share their grids, so the
   * tighter goes on where the looser stops. A window narrows only with the logarithm, so the rungs
   * are far apart; below the last, rounding is the larger error.
   */
  private static final double[] TAIL_RUNGS = {2e-6, 2e-8, 2e-10, 2e-12, 2e-14, 1e-15};

  /** The rung of the default aim, and the loosest that Greeks allow. */
  private static final int DEFAULT_RUNG = 2;

  /** The most of the whole error that tails may take. */
  private static final double TAIL_SHARE = 0.25;

  /** Creates the budget of a price on a plain grid. */
  public ErrorBudget(OptionalDouble given, double scale, boolean differenced) {
    this(given, scale, differenced, DefaultAim.GRID);
  }

  /** Returns the aim of a scheme for which further digits cost next to nothing. */
  public double ofOneIntegral() {
    return given.orElse(OF_ONE_INTEGRAL * scale);
  }

  /** Returns the error allowed to one integral, which Greeks need small whatever the job allows. */
  public double integralError() {
    return Math.min(ofOneIntegral(), differenced ? OF_ONE_INTEGRAL * scale : scale);
  }

  /** Returns the error allowed to truncated tails, likewise. */
  public double tailError() {
    return TAIL_RUNGS[rung()] * scale;
  }

  private int rung() {
    int rung = loosestRung();
    while (rung < TAIL_RUNGS.length - 1 && aim() < tightestOn(rung)) {
      rung++;
    }
    return rung;
  }

  private int loosestRung() {
    return differenced ? DEFAULT_RUNG : 0;
  }

  private double tightestOn(int rung) {
    return TAIL_RUNGS[rung] * scale / TAIL_SHARE;
  }

  /** Returns this budget and then, if it was given, the tightest one on each looser rung. */
  public List<ErrorBudget> andLooser() {
    List<ErrorBudget> budgets = new ArrayList<>(List.of(this));
    for (int rung = rung() - 1; given.isPresent() && rung >= loosestRung(); rung--) {
      budgets.add(
          new ErrorBudget(OptionalDouble.of(tightestOn(rung)), scale, differenced, defaults));
    }
    return budgets;
  }

  /**
   * Returns the error at which refinement stops: the aim, and no more than a looser rung states.
   */
  double target() {
    return rung() == loosestRung() ? aim() : Math.min(aim(), TAIL_RUNGS[rung() - 1] * scale);
  }

  /** Returns the error to reach. */
  public double aim() {
    return given.orElse(defaults.share * scale);
  }

  /** Returns the error above which the job gets a warning. */
  public double usual() {
    return given.orElse(defaults.usualShare * scale);
  }

  /** Returns the error above which the job has missed its tolerance. */
  public double acceptable() {
    return given.orElse(ACCEPTABLE * scale);
  }
}
