package dev.saltus.pricers.internal;

import dev.saltus.api.market.CashDividend;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LinearCombination;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.ContinuousCorridor;
import dev.saltus.api.payoff.ContinuousExtreme;
import dev.saltus.api.payoff.GeometricAverage;
import dev.saltus.api.payoff.PriceBreak;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Rainbow;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.law.LogReturnSum;
import dev.saltus.numerics.payoff.PayoffBreaks;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * How far a Greek's variable can move while the price stays smooth in it.
 *
 * <p>A price is a payoff averaged over a law, so it is rough only where a break of the payoff meets
 * a sharp feature of the law. That feature is the peak: the path on which every step is its drift
 * alone, near which a short pure-jump step has most of its mass. Each break has a gap from that
 * path, and the law up to its date blurs it over some width. The larger of the two, divided by the
 * rate at which the variable closes the gap, is the distance over which the price is smooth.
 *
 * <p>A break on a price that is certain, such as today's, is a wall: the price is smooth right up
 * to it from either side. The exception is a level that is watched continuously under jumps alone,
 * where the price goes like a fractional power of the gap.
 */
final class SmoothRange {
  /** A gap in log-price below this is rounding: the price lies on the break. */
  private static final double ON_THE_BREAK = 1e-11;

  /** A gap that changes by less than this has only been rounded anew. */
  private static final double UNMOVED = 1e-14;

  /** The move that measures how fast gaps close, as a share of the length. */
  private static final double PROBE = 1e-6;

  /**
   * A transform has died out where it, times the squared frequency that a gamma brings in, is below
   * this.
   */
  private static final double DIED_OUT = 0.01;

  /** The frequency at which a normal law's transform has so died out, times its deviation. */
  private static final double NORMAL_FREQUENCY = 3.85;

  /**
   * No length is shorter than this share of the first, where a difference would be all rounding.
   */
  private static final double SHORTEST = 1e-5;

  /**
   * Each pair of assets is a break of a best-of or worst-of, so many assets would cost more than
   * the price.
   */
  private static final int MOST_CROSSING_ASSETS = 12;

  private final Valuation valuation;
  private final double probe;
  private final double dispersion;
  private final double shortest;
  private final double[][] peak;
  private final double[][] movedPeak;
  private double length;
  private double wallAbove = Double.POSITIVE_INFINITY;
  private double wallBelow = Double.POSITIVE_INFINITY;
  private boolean onBreak;
  private boolean singular;

  /**
   * Finds the range.
   *
   * @param longest the length that holds if no break is near
   * @param direction 1 or −1: a side to which the variable can move
   */
  SmoothRange(Sensitivity sensitivity, Valuation valuation, double longest, int direction) {
    this.valuation = valuation;
    this.length = longest;
    this.shortest = SHORTEST * longest;
    this.probe = direction * PROBE * longest;
    this.dispersion = Dispersion.of(valuation);
    this.peak = peak(valuation);
    Valuation moved = sensitivity.at(probe);
    this.movedPeak = peak(moved);
    int dates = valuation.schedule().size();
    for (PriceBreak each : PayoffBreaks.of(valuation)) {
      double level = Math.log(each.price());
      meet(
          path -> path[each.asset()][each.date() + 1] - level,
          () -> priceLaw(each.asset(), each.date()));
    }
    Trait form = valuation.payoff().exactForm().orElse(null);
    if (form instanceof Average average) {
      meetAverage(average);
    } else if (form instanceof GeometricAverage average) {
      for (Profile.Leg leg : average.profile().legs()) {
        meet(
            path ->
                average.logConstant()
                    + sum(average.weights(), path, x -> x)
                    - Math.log(leg.strike()),
            () -> sumLaw(average.weights()));
      }
    } else if (form instanceof Rainbow && peak.length <= MOST_CROSSING_ASSETS) {
      for (int pair = 0; pair < peak.length * peak.length; pair++) {
        int first = pair / peak.length;
        int second = pair % peak.length;
        if (first < second) {
          double[][] weights = new double[peak.length][dates];
          weights[first][dates - 1] = 1;
          weights[second][dates - 1] = -1;
          meet(
              path -> path[first][dates] - path[second][dates],
              () -> sumLaw(Weights.of(new double[peak.length], weights)));
        }
      }
    }
  }

  /**
   * Returns the log-prices on the path of drifts alone, by asset: today's, and then those on the
   * dates.
   */
  private static double[][] peak(Valuation valuation) {
    Market market = valuation.market();
    Schedule schedule = valuation.schedule();
    Increments increments = valuation.increments().orElse(null);
    ClockedSteps clocked = valuation.clockedSteps().orElse(null);
    double[][] path = new double[market.assets().size()][schedule.size() + 1];
    for (int asset = 0; asset < path.length; asset++) {
      path[asset][0] = Math.log(market.spot(asset));
      for (int date = 0; date < schedule.size(); date++) {
        if (increments != null) {
          path[asset][date + 1] = path[asset][date] + increments.drift(asset, date);
        } else if (clocked != null) {
          path[asset][date + 1] = path[asset][0] + clocked.lawOver(asset, 0, date).shift();
        } else {
          path[asset][date + 1] = path[asset][0] + market.logGrowth(asset, schedule.time(date));
        }
      }
      payCashDividends(valuation, asset, path[asset]);
    }
    return path;
  }

  /** Lowers an asset's log-prices on the peak by its cash dividends, to −∞ if they take all. */
  private static void payCashDividends(Valuation valuation, int asset, double[] logPrices) {
    Market market = valuation.market();
    Schedule schedule = valuation.schedule();
    double left = 1;
    for (CashDividend paid : market.assets().get(asset).cashDividendsBy(schedule.maturity())) {
      double drift =
          valuation
              .increments()
              .map(steps -> steps.on(Schedule.at(paid.time())).drift(asset, 0))
              .orElse(market.logGrowth(asset, paid.time()));
      double share = paid.amount() / (market.spot(asset) * Math.exp(drift));
      double fall = share < left ? Math.log1p(-share / left) : Double.NEGATIVE_INFINITY;
      left -= share;
      for (int date = 0; date < schedule.size(); date++) {
        logPrices[date + 1] += paid.isPaidBy(schedule.time(date)) ? fall : 0;
      }
    }
  }

  private static double sum(Weights weights, double[][] path, DoubleUnaryOperator function) {
    double sum = 0;
    for (int asset = 0; asset < path.length; asset++) {
      sum += weights.today(asset) * function.applyAsDouble(path[asset][0]);
      for (int date = 0; date < weights.dates(); date++) {
        sum += weights.on(asset, date) * function.applyAsDouble(path[asset][date + 1]);
      }
    }
    return sum;
  }

  /**
   * To first order an average moves by its size times a sum of log-returns, each weighted by its
   * share of that size.
   */
  private void meetAverage(Average average) {
    Weights weights = average.weights();
    double size = Arrays.stream(exposures(weights, valuation.market())).sum();
    double[][] shares = new double[weights.assets()][weights.dates()];
    for (int asset = 0; asset < shares.length; asset++) {
      for (int date = 0; date < weights.dates(); date++) {
        shares[asset][date] = weights.on(asset, date) * valuation.market().spot(asset) / size;
      }
    }
    for (Profile.Leg leg : average.profile().legs()) {
      meet(
          path -> (average.constant() + sum(weights, path, Math::exp) - leg.strike()) / size,
          () -> sumLaw(Weights.of(new double[shares.length], shares)));
    }
  }

  /** Returns how much of an average each asset makes up at today's prices, whatever the signs. */
  static double[] exposures(Weights weights, Market market) {
    double[] exposures = new double[weights.assets()];
    Arrays.setAll(
        exposures,
        asset ->
            market.spot(asset)
                * (Math.abs(weights.today(asset))
                    + IntStream.range(0, weights.dates())
                        .mapToDouble(date -> Math.abs(weights.on(asset, date)))
                        .sum()));
    return exposures;
  }

  /** Returns log |transform| of an asset's log-return to a date, or nothing if that is certain. */
  private Optional<DoubleUnaryOperator> priceLaw(int asset, int date) {
    double time = date == PayoffBreaks.TODAY ? 0 : valuation.schedule().time(date);
    if (time == 0) {
      return Optional.empty();
    }
    if (valuation.increments().isPresent()) {
      Increments steps = valuation.increments().get();
      List<LinearCombination.Term> terms =
          IntStream.range(0, steps.factors())
              .mapToObj(
                  f ->
                      LinearCombination.Term.of(steps.loading(asset, f), steps.lawOver(0, date, f)))
              .toList();
      return decay(LinearCombination.of(terms).logReturn(1));
    }
    if (valuation.clockedSteps().isPresent()) {
      return decay(valuation.clockedSteps().get().lawOver(asset, 0, date));
    }
    return valuation.model() instanceof MarginalModel model
        ? decay(model.logReturn(time))
        : normal(dispersion * Math.sqrt(time / valuation.schedule().maturity()));
  }

  private Optional<DoubleUnaryOperator> sumLaw(Weights weights) {
    return valuation.increments().isPresent()
        ? decay(new LogReturnSum(valuation.increments().get(), weights))
        : normal(dispersion / 2);
  }

  private static Optional<DoubleUnaryOperator> decay(CharacteristicFunction law) {
    return law.atom() == 1
        ? Optional.empty()
        : Optional.of(u -> law.log(Complex.ofCartesian(u, 0)).getReal());
  }

  /** A model that gives no transform is taken to be as smooth as a diffusion. */
  private static Optional<DoubleUnaryOperator> normal(double deviation) {
    return Optional.of(u -> -0.5 * u * u * deviation * deviation);
  }

  private void meet(
      ToDoubleFunction<double[][]> gapOn, Supplier<Optional<DoubleUnaryOperator>> law) {
    double gap = gapOn.applyAsDouble(peak);
    double change = gapOn.applyAsDouble(movedPeak) - gap;
    double rate = Math.abs(change / probe);
    if (!(Math.abs(change) > UNMOVED && Math.abs(gap) < rate * length)) {
      return;
    }
    Optional<DoubleUnaryOperator> transform = law.get();
    if (transform.isPresent()) {
      length =
          Math.max(
              shortest,
              Math.min(
                  length,
                  blur(transform.get(), Math.max(Math.abs(gap), rate * shortest), rate * length)
                      / rate));
      return;
    }
    if (isWatchedUnderJumps(Math.abs(gap))) {
      singular |= Math.abs(gap) < rate * shortest;
      length = Math.abs(gap) <= ON_THE_BREAK ? length : Math.max(shortest, Math.abs(gap) / rate);
    }
    if (Math.abs(gap) <= ON_THE_BREAK) {
      onBreak = true;
    } else if (gap * change * probe < 0) {
      wallAbove = Math.min(wallAbove, Math.abs(gap) / rate);
    } else {
      wallBelow = Math.min(wallBelow, Math.abs(gap) / rate);
    }
  }

  /** Returns whether a level is watched at every moment, and jumps alone cross a gap to it. */
  private boolean isWatchedUnderJumps(double gap) {
    Trait form = valuation.payoff().exactForm().orElse(null);
    return (form instanceof ContinuousCorridor || form instanceof ContinuousExtreme)
        && valuation
            .increments()
            .filter(
                steps -> ActivityIndex.over(steps.assetLaw(0, 0), gap) <= ActivityIndex.DIFFUSIVE)
            .isPresent();
  }

  /**
   * Returns the width over which a law blurs a break, within given bounds. The transform must stay
   * low at the next frequency too, since that of jumps of one size dies out and returns.
   */
  private double blur(DoubleUnaryOperator logTransform, double least, double most) {
    boolean low = false;
    for (double width = most; width * Math.sqrt(2) > least; width /= Math.sqrt(2)) {
      double u = NORMAL_FREQUENCY / width;
      boolean wasLow = low;
      low = Math.exp(logTransform.applyAsDouble(u)) * Math.pow(u * dispersion, 2) < DIED_OUT;
      if (low && wasLow) {
        return width * Math.sqrt(2);
      }
    }
    return least;
  }

  /** Returns the distance over which the price is smooth, walls apart. */
  double length() {
    return length;
  }

  /**
   * Returns the distance to the nearest wall on a side, 1 or −1; one at the variable's own value
   * does not count.
   */
  double wall(int side) {
    return side > 0 ? wallAbove : wallBelow;
  }

  /** Returns whether a wall beside which the price is not smooth is nearer than any step. */
  boolean isSingular() {
    return singular;
  }

  /** Returns whether the variable lies on a wall, where the price may have no derivative. */
  boolean isOnBreak() {
    return onBreak;
  }
}
