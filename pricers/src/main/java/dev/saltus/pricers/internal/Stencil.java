package dev.saltus.pricers.internal;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.ContinuousCorridor;
import dev.saltus.api.payoff.Ties;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A finite difference for one Greek, of second order in its step. The step is a share of the {@link
 * SmoothRange}. It is central where the variable can move both ways, and one-sided at the edge of
 * its range or beside a level that today's price decides. On such a level it takes the side that a
 * rising variable meets.
 */
public final class Stencil {
  /** No move is longer than this share of {@link #length}, and all up to there are allowed. */
  private static final double REACH = 0.5;

  /**
   * The largest share of the length for a step that is then doubled, when it is central and when
   * one-sided.
   */
  private static final double WIDEST_CENTRAL = 0.2;

  private static final double WIDEST_ONE_SIDED = 0.08;

  /**
   * The largest share of a length that a break has shortened; four such steps are still within
   * reach.
   */
  private static final double NEAR_A_BREAK = 0.04;

  /** A one-sided difference has about this many times the noise of a central one. */
  private static final double ONE_SIDED_NOISE = 3;

  /** The edge of a variable's range may shorten a central difference by up to this factor. */
  private static final double MOST_SHORTENING = 200;

  /** A stencil on a break starts this share of the variable beyond it, clear of any rounding. */
  private static final double CLEARANCE = 1e-9;

  /**
   * A price at the money moves by about this share of its scale times the dispersion, over one
   * natural length.
   */
  private static final double SWING = 0.25;

  /** A shorter maturity would give a rate a length of hundreds of percent. */
  private static final double SHORTEST_MATURITY = 1e-3;

  // A parameter's length is its own size, unless that is next to 0.
  private static final double NEGLIGIBLE_PARAMETER = 1e-6;
  private static final double LENGTH_AT_ZERO = 0.01;

  /** An error above this share of a Greek's natural size gets a warning. */
  public static final double WARNING_SHARE = 0.1;

  private final Sensitivity sensitivity;
  private final Valuation valuation;
  private final double length;
  private final int side;
  private final double step;
  private final SmoothRange range;

  private Stencil(
      Sensitivity sensitivity,
      Valuation valuation,
      double length,
      int side,
      double step,
      SmoothRange range) {
    this.sensitivity = sensitivity;
    this.valuation = valuation;
    this.length = length;
    this.side = side;
    this.step = step;
    this.range = range;
  }

  /**
   * Returns the stencil whose step is {@code share} of the length over which the price bends, or
   * less near a break. After {@link #times} it must not exceed twice the step of {@link #widest}.
   */
  public static Stencil of(Sensitivity sensitivity, Valuation valuation, double share) {
    double longest = longest(sensitivity, valuation);
    double central = longest;
    while (central > 0
        && !(canMove(sensitivity, REACH * central) && canMove(sensitivity, -REACH * central))) {
      central = central / 2 > longest / MOST_SHORTENING ? central / 2 : 0;
    }
    int side = central > 0 || canMove(sensitivity, REACH * longest) ? 1 : -1;
    if (central == 0 && !canMove(sensitivity, side * REACH * longest)) {
      throw new PricingException(
          sensitivity.name() + " is not defined here: its variable cannot move either way");
    }
    double free = central > 0 ? central : longest;
    SmoothRange range = new SmoothRange(sensitivity, valuation, free, side);
    if (central > 0 && !range.isOnBreak()) {
      central = Math.min(range.length(), Math.min(range.wall(1), range.wall(-1)) / REACH);
      side = range.wall(1) >= range.wall(-1) ? 1 : -1;
    } else if (range.isOnBreak() && touchesLowerBarrier(sensitivity, valuation)) {
      side = -1;
    }
    double oneSided = Math.min(range.length(), range.wall(side) / REACH);
    return !range.isOnBreak() && ONE_SIDED_NOISE * central >= oneSided
        ? new Stencil(
            sensitivity,
            valuation,
            central,
            0,
            Math.min(share * free, NEAR_A_BREAK * central),
            range)
        : new Stencil(
            sensitivity,
            valuation,
            oneSided,
            side,
            Math.min(share * free, NEAR_A_BREAK * oneSided),
            range);
  }

  /** A barrier that is touched today stays touched, which only a falling spot shows. */
  private static boolean touchesLowerBarrier(Sensitivity sensitivity, Valuation valuation) {
    return sensitivity.kind() == Sensitivity.Kind.SPOT
        && valuation.payoff().exactForm().orElse(null) instanceof ContinuousCorridor corridor
        && valuation.market().spot(0) <= Ties.upperEdge(corridor.lower());
  }

  /** Returns the same stencil with its step multiplied, for extrapolation or an error estimate. */
  public Stencil times(double factor) {
    return new Stencil(sensitivity, valuation, length, side, step * factor, range);
  }

  /**
   * Returns the same stencil with the longest step that can still be doubled. Its bias is then near
   * 1%.
   */
  public Stencil widest() {
    return times((isCentral() ? WIDEST_CENTRAL : WIDEST_ONE_SIDED) * length / step);
  }

  /** Returns the stencil of the second derivative in the same variable, with the same step. */
  public Stencil second() {
    return new Stencil(
        sensitivity.second(sensitivity.name()), valuation, length, side, step, range);
  }

  /** Returns the Greek. */
  public Sensitivity sensitivity() {
    return sensitivity;
  }

  /** Returns about how far the variable can move before the price's slope changes much. */
  public double length() {
    return length;
  }

  /** Returns what {@link #length} would be with no break, wall or edge near. */
  double naturalLength() {
    return naturalLength(sensitivity, valuation);
  }

  /** Returns the distance between neighbouring {@link #shifts}. */
  public double step() {
    return step;
  }

  /**
   * Returns the size that the Greek has on a contract of this scale at the money, or its value if
   * that is more.
   */
  public double naturalSize(double value) {
    double natural = naturalLength(sensitivity, valuation);
    return Math.max(
        Math.abs(value),
        SWING * valuation.scale() * width(valuation) / Math.pow(natural, sensitivity.order()));
  }

  /**
   * Returns about by how much the slope of a path's payment changes at a kink, such as a strike.
   */
  public double kink() {
    return valuation.scale() * width(valuation) / naturalLength(sensitivity, valuation);
  }

  /** Returns what a user should know about an estimate of this Greek. */
  public List<String> warnings(Estimate greek) {
    List<String> warnings = new ArrayList<>();
    if (range.isOnBreak()) {
      warnings.add(
          "The price may have a kink or a jump here, since %s lies on one of the contract's levels; %s is that of the side which %s meets."
              .formatted(
                  sensitivity.kind() == Sensitivity.Kind.SPOT ? "today's price" : "a certain price",
                  sensitivity.name(),
                  mover()));
    }
    double error = greek.standardError() + greek.numericalError().orElse(0);
    if (error > WARNING_SHARE * naturalSize(greek.value())) {
      warnings.add(
          "The error of %s, %s, is above a tenth of its natural size, %s."
              .formatted(
                  sensitivity.name(),
                  Checks.rounded(error),
                  Checks.rounded(naturalSize(greek.value()))));
    }
    return warnings;
  }

  private String mover() {
    return switch (sensitivity.kind()) {
      case SPOT -> side > 0 ? "a rising spot" : "a falling spot";
      case TIME -> "the passing day";
      case RATE -> "a rising rate";
      case PARAMETER -> side > 0 ? "a rising parameter" : "a falling parameter";
    };
  }

  /** Returns whether the error falls only like a fractional power of the step, if at all. */
  boolean isSingular() {
    return range.isSingular();
  }

  /** Returns whether the error is even in the step; a one-sided error has a cubic term too. */
  public boolean isCentral() {
    return side == 0;
  }

  /** Returns the moves of the variable at which prices are needed; one may be 0. */
  public double[] shifts() {
    double[] multiples;
    if (side == 0) {
      multiples = sensitivity.order() == 1 ? new double[] {-1, 1} : new double[] {-1, 0, 1};
    } else {
      multiples = sensitivity.order() == 1 ? new double[] {0, 1, 2} : new double[] {0, 1, 2, 3};
    }
    double start =
        range.isOnBreak() ? side * CLEARANCE * Math.max(Math.abs(sensitivity.level()), length) : 0;
    return Arrays.stream(multiples).map(multiple -> multiple * signedStep() + start).toArray();
  }

  /** Returns the weight of the price at each of {@link #shifts}. */
  public double[] weights() {
    double[] weights;
    if (side == 0) {
      weights = sensitivity.order() == 1 ? new double[] {-0.5, 0.5} : new double[] {1, -2, 1};
    } else {
      weights =
          sensitivity.order() == 1 ? new double[] {-1.5, 2, -0.5} : new double[] {2, -5, 4, -1};
    }
    double divisor = Math.pow(signedStep(), sensitivity.order());
    return Arrays.stream(weights).map(weight -> weight / divisor).toArray();
  }

  /** Returns the difference of a function of the shift. */
  public double apply(DoubleUnaryOperator price) {
    double[] shifts = shifts();
    double[] weights = weights();
    double total = 0;
    for (int i = 0; i < shifts.length; i++) {
      total += weights[i] * price.applyAsDouble(shifts[i]);
    }
    return total;
  }

  private double signedStep() {
    return side < 0 ? -step : step;
  }

  private static boolean canMove(Sensitivity sensitivity, double shift) {
    try {
      sensitivity.at(shift);
      return true;
    } catch (InvalidInputException outOfRange) {
      return false;
    }
  }

  /** A spot cannot move by more than itself, and time not past the next date or ex-date. */
  private static double longest(Sensitivity sensitivity, Valuation valuation) {
    double natural = naturalLength(sensitivity, valuation);
    return switch (sensitivity.kind()) {
      case SPOT -> Math.min(natural, sensitivity.level());
      case TIME ->
          Arrays.stream(valuation.stepTimes()).filter(time -> time > 0).findFirst().orElse(natural);
      case RATE, PARAMETER -> natural;
    };
  }

  /**
   * Returns the move of the variable that shifts the law of the last price by about its own width.
   */
  private static double naturalLength(Sensitivity sensitivity, Valuation valuation) {
    double maturity = valuation.schedule().maturity();
    double size = Math.abs(sensitivity.level());
    return switch (sensitivity.kind()) {
      case SPOT -> size * width(valuation) / share(sensitivity.variable(), valuation);
      case RATE -> width(valuation) / Math.max(maturity, SHORTEST_MATURITY);
      case TIME -> maturity > 0 ? maturity : 1;
      case PARAMETER -> size > NEGLIGIBLE_PARAMETER ? size : LENGTH_AT_ZERO;
    };
  }

  /**
   * Returns an asset's weight in a basket over the largest weight: the smaller it is, the further
   * the asset must move.
   */
  private static double share(String asset, Valuation valuation) {
    Market market = valuation.market();
    int index = market.assets().stream().map(Asset::name).toList().indexOf(asset);
    if (index < 0 || !(valuation.payoff().exactForm().orElse(null) instanceof Average average)) {
      return 1;
    }
    double[] exposures = SmoothRange.exposures(average.weights(), market);
    return exposures[index] == 0
        ? 1
        : exposures[index] / Arrays.stream(exposures).max().orElseThrow();
  }

  private static double width(Valuation valuation) {
    return Math.min(Dispersion.of(valuation), 1);
  }
}
