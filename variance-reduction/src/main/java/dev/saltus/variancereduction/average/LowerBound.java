package dev.saltus.variancereduction.average;

import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.InverseTransform;
import dev.saltus.numerics.law.Moments;
import java.util.function.DoubleFunction;

/**
 * The largest of the means E[(L − K) 1{Y > γ}] over γ, a lower bound on the call on a sum L with
 * proxy Y.
 *
 * <p>With Y and γ measured without Y's certain part, each mean is (1/2πi) ∫ exp(−zγ) E[(L − K)
 * exp(zY)] dz / z along Re z > 0. The same integral along Re z < 0 gives the put's bound, E[(K − L)
 * 1{Y ≤ γ}]. The positive and the negative terms of L − K are integrated apart, so that neither
 * transform has a zero on the real axis.
 */
final class LowerBound {
  /** A side of the strip that is narrower than this takes too many nodes. */
  private static final double NARROW_STRIP = 0.1;

  /** Rounding allows an integral no smaller a relative error. */
  private static final double RELATIVE_ERROR = 1e-14;

  /** The spacing of a Newton step's differences, in widths of Y: wide at first, then fine. */
  private static final double FIRST_SPACING = 0.02;

  private static final double LATER_SPACING = 0.004;

  /** Differences below this multiple of the integrals' error are noise, and γ stays. */
  private static final double NOISE_MARGIN = 100;

  /** A parabola through three points is trusted for this many spacings. */
  private static final double LONGEST_MOVE = 10;

  /** No path reaches a normal score beyond this. */
  private static final double FARTHEST_SCORE = 30;

  /** These leave the score within 1e-10, far finer than the Newton steps need. */
  private static final int BISECTIONS = 40;

  /** Newton steps on γ. Any γ gives a valid control, so more would only trim its variance. */
  private static final int REFINEMENTS = 3;

  private final Valuation valuation;
  private final Weights weights;
  private final GeometricProxy proxy;
  private final ProxyLaw law;
  private final double strike;
  private final double tolerance;
  private final double threshold;
  private final boolean forCall;
  private final Approximation bound;

  LowerBound(SimulationRequest request, GeometricProxy proxy, ProxyLaw law, double strike) {
    this.valuation = request.valuation();
    this.weights = proxy.average().weights();
    this.proxy = proxy;
    this.law = law;
    this.strike = strike;
    this.tolerance = request.tolerance();
    Moments moments = Moments.of(law.marginal());
    double gamma = normalThreshold(moments);
    Strip strip = law.jointStrip();
    // The side that is out of the money keeps its digits; a narrow side costs nodes.
    this.forCall =
        gamma > moments.centre()
            ? strip.upper() > NARROW_STRIP || strip.upper() > -strip.lower()
            : strip.lower() > -NARROW_STRIP && strip.upper() > -strip.lower();
    InverseTransform positive = transform(1, strip);
    InverseTransform negative = transform(-1, strip);
    DoubleFunction<Approximation> mean =
        at -> {
          Approximation gain = positive.at(at, tolerance / 2, RELATIVE_ERROR);
          Approximation loss = negative.at(at, tolerance / 2, RELATIVE_ERROR);
          return new Approximation(gain.value() - loss.value(), gain.error() + loss.error());
        };
    for (int round = 0; round < REFINEMENTS; round++) {
      gamma = climb(mean, gamma, moments.width() * (round == 0 ? FIRST_SPACING : LATER_SPACING));
    }
    this.threshold = gamma;
    this.bound = mean.apply(gamma);
  }

  /** Returns γ. */
  double threshold() {
    return threshold;
  }

  /** Returns the bound on a call or on a put. */
  Approximation on(OptionType type) {
    boolean call = type == OptionType.CALL;
    return call == forCall ? bound : bound.plus(type.sign() * (forward() - strike));
  }

  /** Returns E[L]. */
  double forward() {
    return proxy.known() + sumOverTerms((asset, date) -> 1);
  }

  /** Takes one Newton step towards the top. */
  private static double climb(DoubleFunction<Approximation> mean, double at, double spacing) {
    Approximation here = mean.apply(at);
    double left = mean.apply(at - spacing).value();
    double right = mean.apply(at + spacing).value();
    double bend = 2 * here.value() - left - right;
    if (Math.abs(right - left) + Math.abs(bend) < NOISE_MARGIN * here.error()) {
      return at;
    }
    double move = bend > 0 ? (right - left) / (2 * bend) : LONGEST_MOVE * Math.signum(right - left);
    return at + spacing * Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, move));
  }

  /** Solves E[L | Y = γ] = K as if the factors were normal; that is where the mean is largest. */
  private double normalThreshold(Moments moments) {
    ProxyLaw.Covariances covariances = law.covariances();
    double deviation = Math.sqrt(covariances.variance());
    // Bisection on the normal score, which stops at the ends if the strike is beyond all reach.
    double low = -FARTHEST_SCORE;
    double high = FARTHEST_SCORE;
    for (int round = 0; round < BISECTIONS; round++) {
      double score = (low + high) / 2;
      double level =
          sumOverTerms(
              (asset, date) -> {
                double slope = covariances.withLogPrices()[asset][date] / deviation;
                return Math.exp(slope * (score - slope / 2));
              });
      if (proxy.known() + level < strike) {
        low = score;
      } else {
        high = score;
      }
    }
    return moments.centre() + deviation * low;
  }

  private interface Multiplier {
    double at(int asset, int date);
  }

  /** Returns the sum of the terms at their forwards, each times a multiplier. */
  private double sumOverTerms(Multiplier multiplier) {
    double sum = 0;
    for (int asset = 0; asset < weights.assets(); asset++) {
      for (int date = 0; date < weights.dates(); date++) {
        double share = proxy.logWeights().on(asset, date);
        sum += share == 0 ? 0 : share * multiplier.at(asset, date);
      }
    }
    return proxy.size() * sum;
  }

  /** Returns the transform of the terms of L − K that have this sign, their sign left out. */
  private InverseTransform transform(int sign, Strip strip) {
    double[][] logValues = new double[weights.assets()][weights.dates()];
    int[] lengths = new int[weights.assets()];
    for (int asset = 0; asset < logValues.length; asset++) {
      double logUnit = Math.log(valuation.market().spot(asset));
      for (int date = 0; date < weights.dates(); date++) {
        logUnit += law.drift(asset, date);
        double weight = Math.max(sign * weights.on(asset, date), 0);
        logValues[asset][date] = logUnit + Math.log(weight);
        lengths[asset] = weight > 0 ? date + 1 : lengths[asset];
      }
    }
    double constant = Math.max(sign * (proxy.known() - strike), 0);
    return InverseTransform.of(
        z -> law.logMoment(z, constant, logValues, lengths).subtract(z.log()),
        forCall ? 0 : strip.lower(),
        forCall ? strip.upper() : 0,
        law.cone());
  }
}
