package dev.saltus.calibration.chain.internal.cleaning;

import dev.saltus.calibration.chain.internal.cleaning.PutCallParity.Pair;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Fits call − put = discount × (forward − strike) + the call's premium − the put's, where the
 * premiums for early exercise depend on the rate, the forward and the yield that are sought.
 *
 * <p>Removing the premiums and fitting a line in turn would not converge: a put's premium grows
 * with the rate about as fast as the line's slope falls. So all three are found at once, by
 * Gauss-Newton steps with Cauchy's weights against bad quotes, and with priors for what the quotes
 * leave open.
 */
final class ParityRegression {
  private static final int RATE = 0;
  private static final int LOG_FORWARD = 1;
  private static final int YIELD = 2;

  /** The number of unknowns. */
  static final int UNKNOWNS = 3;

  /** The prior of the rate is wide, and only keeps that of a short expiry finite. */
  private static final double USUAL_RATE = 0.04;

  private static final double RATE_DEVIATION = 0.2;

  /** Rates have hardly been below −0.75%, so the prior falls faster below 0. */
  private static final double NEGATIVE_RATE_DEVIATION = 0.01;

  /** Without a spot, the yield shows only in the premiums, and is taken to be a usual one. */
  private static final double USUAL_YIELD = 0.01;

  private static final double YIELD_DEVIATION = 0.03;

  /** A yield at which calls are exercised for their dividends. */
  private static final double HIGH_YIELD = 0.03;

  /** A spot is seldom of the same moment as the quotes, and may be off by this share. */
  private static final double SPOT_DEVIATION = 5e-4;

  /** No pair is trusted beyond this share of the forward, which is the lattice's error. */
  private static final double LEAST_NOISE = 5e-6;

  /** A pair that misses by this many median misses, and by half its spread, has half the weight. */
  private static final double OUTLYING = 4;

  /** Derivatives are taken over this change of a rate, which spans the lattice's small kinks. */
  private static final double RATE_STEP = 2e-3;

  /** The premiums are far from linear over more than this change of a rate. */
  private static final double LONGEST_STEP = 0.04;

  /** A step of less than this many standard errors is the last. */
  private static final double SETTLED = 0.5;

  private static final int MAX_STEPS = 12;
  private static final int MAX_HALVINGS = 3;

  private final double time;
  private final List<Pair> pairs;
  private final OptionalDouble spot;
  private final double roughForward;

  /** Each pair's spread as a multiple of the usual one; a narrower one counts for little more. */
  private final double[] widths;

  private final double usualSpread;

  /** The continuous rate, the forward and the continuous yield to an expiry. */
  record ExpiryMarket(double time, double rate, double forward, double dividendYield) {
    double discount() {
      return Math.exp(-rate * time);
    }

    double spot() {
      return forward * Math.exp((dividendYield - rate) * time);
    }
  }

  /**
   * The outcome.
   *
   * @param noise the root mean square of the weighted misses, as a price
   * @param rateError the standard error of the rate
   */
  record Fit(ExpiryMarket market, double noise, double rateError) {
    Fit withRateError(double error) {
      return new Fit(market, noise, error);
    }
  }

  /** Gives each pair's call premium less its put premium; NaN for a pair that has none. */
  interface Premiums extends Function<ExpiryMarket, ToDoubleFunction<Pair>> {}

  ParityRegression(double time, List<Pair> pairs, OptionalDouble spot, double roughForward) {
    this.time = time;
    this.pairs = pairs;
    this.spot = spot;
    this.roughForward = roughForward;
    this.usualSpread = PutCallParity.median(pairs.stream().mapToDouble(Pair::spread));
    this.widths =
        pairs.stream()
            .mapToDouble(pair -> usualSpread > 0 ? Math.max(0.5, pair.spread() / usualSpread) : 1)
            .toArray();
  }

  /** Returns a start for the search, at a rate if one is known. */
  ExpiryMarket start(OptionalDouble knownRate) {
    double rate = knownRate.orElse(USUAL_RATE);
    double dividendYield =
        spot.isPresent() ? rate - Math.log(roughForward / spot.getAsDouble()) / time : USUAL_YIELD;
    return new ExpiryMarket(time, rate, roughForward, dividendYield);
  }

  /** Returns a start with a high yield, if a known rate and a spot leave the yield open. */
  ExpiryMarket highYieldStart(OptionalDouble knownRate) {
    ExpiryMarket usual = start(knownRate);
    if (spot.isEmpty()) {
      return new ExpiryMarket(time, usual.rate, roughForward, Math.max(0, usual.rate) + HIGH_YIELD);
    }
    double rise = knownRate.isPresent() ? 0 : Math.max(0, HIGH_YIELD - usual.dividendYield);
    return new ExpiryMarket(time, usual.rate + rise, roughForward, usual.dividendYield + rise);
  }

  /**
   * Returns the best fit near a start, whose rate is kept if it is known.
   *
   * @param rough the same premiums, or cheaper ones that are good enough for derivatives
   */
  Fit from(ExpiryMarket start, boolean rateKnown, Premiums premiums, Premiums rough) {
    RealVector point = point(start);
    double[] misses = misses(point, premiums);
    double rateError = 0;
    for (int count = 0; count < MAX_STEPS; count++) {
      Weighting weighting = new Weighting(misses);
      RealVector residuals = weighting.residuals(point, misses);
      Tangent tangent =
          tangent(
              point,
              rough == premiums ? misses : misses(point, rough),
              weighting,
              rateKnown,
              rough);
      rateError = rateKnown ? 0 : Math.sqrt(tangent.covariance.getEntry(RATE, RATE));
      RealVector step = tangent.step(residuals);
      if (tangent.slopes.operate(step).getNorm() < SETTLED) {
        point = point.add(step);
        break;
      }
      double longest = Math.max(Math.abs(step.getEntry(RATE)), Math.abs(step.getEntry(YIELD)));
      step = step.mapMultiply(Math.min(1, LONGEST_STEP / longest));
      boolean gained = false;
      for (int halving = 0; halving <= MAX_HALVINGS && !gained; halving++) {
        RealVector trial = point.add(step.mapDivide(1 << halving));
        double[] trialMisses = misses(trial, premiums);
        gained = weighting.residuals(trial, trialMisses).getNorm() < residuals.getNorm();
        if (gained) {
          point = trial;
          misses = trialMisses;
        }
      }
      if (!gained) {
        break;
      }
    }
    return new Fit(market(point), new Weighting(misses).noise, rateError);
  }

  /** Returns a cheap forecast of the misfit that other premiums would leave, from a fit's own. */
  ToDoubleFunction<Premiums> forecast(ExpiryMarket fitted, boolean rateKnown, Premiums own) {
    RealVector point = point(fitted);
    double[] misses = misses(point, own);
    Weighting weighting = new Weighting(misses);
    Tangent tangent = tangent(point, misses, weighting, rateKnown, own);
    return other -> {
      RealVector residuals = weighting.residuals(point, misses(point, other));
      return residuals.add(tangent.slopes.operate(tangent.step(residuals))).getNorm();
    };
  }

  /** The residuals' derivatives in the unknowns, and the covariance of those. */
  private record Tangent(RealMatrix slopes, RealMatrix covariance) {
    RealVector step(RealVector residuals) {
      return covariance.operate(slopes.preMultiply(residuals)).mapMultiply(-1);
    }
  }

  private Tangent tangent(
      RealVector point,
      double[] misses,
      Weighting weighting,
      boolean rateKnown,
      Premiums premiums) {
    RealVector residuals = weighting.residuals(point, misses);
    RealMatrix slopes = MatrixUtils.createRealMatrix(residuals.getDimension(), UNKNOWNS);
    for (int unknown = rateKnown ? LOG_FORWARD : RATE; unknown < UNKNOWNS; unknown++) {
      RealVector moved = point.copy();
      double step = unknown == LOG_FORWARD ? RATE_STEP * time : RATE_STEP;
      moved.addToEntry(unknown, step);
      RealVector after = weighting.residuals(moved, misses(moved, premiums));
      slopes.setColumnVector(unknown, after.subtract(residuals).mapDivide(step));
    }
    // With the identity, an unknown that nothing depends on stays where it is.
    RealMatrix curvature =
        slopes.transpose().multiply(slopes).add(MatrixUtils.createRealIdentityMatrix(UNKNOWNS));
    return new Tangent(slopes, new LUDecomposition(curvature, 0).getSolver().getInverse());
  }

  private static RealVector point(ExpiryMarket market) {
    return new ArrayRealVector(
        new double[] {market.rate, Math.log(market.forward), market.dividendYield});
  }

  private ExpiryMarket market(RealVector point) {
    return new ExpiryMarket(
        time, point.getEntry(RATE), Math.exp(point.getEntry(LOG_FORWARD)), point.getEntry(YIELD));
  }

  private double[] misses(RealVector point, Premiums premiums) {
    ExpiryMarket market = market(point);
    ToDoubleFunction<Pair> premium = premiums.apply(market);
    double[] misses = new double[pairs.size()];
    for (int i = 0; i < misses.length; i++) {
      Pair pair = pairs.get(i);
      double european = market.discount() * (market.forward - pair.strike());
      misses[i] = (pair.difference() - european - premium.applyAsDouble(pair)) / widths[i];
    }
    return misses;
  }

  /** The weights of one step, from the misses at its start. */
  private final class Weighting {
    private final double[] atStart;
    private final double[] weights;
    private final double noise;

    Weighting(double[] misses) {
      atStart = misses;
      double least = LEAST_NOISE * roughForward;
      double[] sizes = Arrays.stream(misses).filter(Double::isFinite).map(Math::abs).toArray();
      double medianMiss = sizes.length == 0 ? 0 : PutCallParity.median(Arrays.stream(sizes));
      double scale = Math.max(OUTLYING * Math.max(medianMiss, least), usualSpread / 2);
      weights = Arrays.stream(misses).map(miss -> 1 / Math.hypot(1, miss / scale)).toArray();
      double squares =
          Arrays.stream(sizes).map(size -> Math.pow(size / Math.hypot(1, size / scale), 2)).sum();
      noise = Math.max(least, Math.sqrt(squares / Math.max(1, sizes.length - UNKNOWNS)));
    }

    /** Returns the pairs' misses and then the priors', all in standard deviations. */
    RealVector residuals(RealVector point, double[] misses) {
      RealVector residuals = new ArrayRealVector(misses.length + 2);
      for (int i = 0; i < misses.length; i++) {
        double miss = Double.isFinite(misses[i]) ? misses[i] : atStart[i];
        residuals.setEntry(i, Double.isFinite(atStart[i]) ? weights[i] * miss / noise : 0);
      }
      ExpiryMarket market = market(point);
      residuals.setEntry(
          misses.length,
          (market.rate - USUAL_RATE) / RATE_DEVIATION
              + Math.min(0, market.rate) / NEGATIVE_RATE_DEVIATION);
      residuals.setEntry(
          misses.length + 1,
          spot.isPresent()
              ? Math.log(market.spot() / spot.getAsDouble()) / SPOT_DEVIATION
              : (market.dividendYield - USUAL_YIELD) / YIELD_DEVIATION);
      return residuals;
    }
  }
}
