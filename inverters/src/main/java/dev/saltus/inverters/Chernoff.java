package dev.saltus.inverters;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.numerics.law.Moments;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Bounds on the tails of a law from its exponential moments: beyond a distance d from the mean lies
 * at most exp(K(θ) − |θ| d), where K(θ) = log E[exp(θ(X − mean))].
 */
final class Chernoff {
  private static final double[] SHARES_OF_STRIP = {0.99, 0.95, 0.9, 0.8, 0.7, 0.6};

  private final CharacteristicFunction law;
  private final Moments moments;

  Chernoff(CharacteristicFunction law) {
    this.law = law;
    this.moments = Moments.of(law);
  }

  /** Returns why a method that rests on these bounds and on a decaying φ cannot serve a law. */
  static Optional<String> objection(CharacteristicFunction law) {
    if (law.strip().lower() == 0 || law.strip().upper() == 0) {
      return Optional.of("it needs exponential moments on both sides, and the strip ends at 0");
    }
    return law.atom() > BuiltInInverter.NEGLIGIBLE_ATOM
        ? Optional.of("the law has an atom, so its characteristic function does not decay")
        : Optional.empty();
  }

  Moments moments() {
    return moments;
  }

  /** Returns K(θ), or infinity where the model overflows. */
  double exponent(double theta) {
    double exponent = law.logMgf(theta) - theta * moments.centre();
    return Double.isFinite(exponent) ? exponent : Double.POSITIVE_INFINITY;
  }

  /** Returns the θ in (0, end), an end of the strip, at which a cost is about least. */
  double best(double end, DoubleUnaryOperator cost) {
    double best = Double.NaN;
    double least = Double.POSITIVE_INFINITY;
    for (double theta : candidates(end)) {
      double value = cost.applyAsDouble(theta);
      if (value < least) {
        least = value;
        best = theta;
      }
    }
    return best;
  }

  private double[] candidates(double end) {
    double top = Math.copySign(Math.min(0.5 * Math.abs(end), 20 / moments.width()), end);
    return DoubleStream.concat(
            Arrays.stream(SHARES_OF_STRIP).map(share -> share * end).filter(Double::isFinite),
            DoubleStream.iterate(top, theta -> 0.8 * theta).limit(50))
        .toArray();
  }

  /** Returns the distance from the mean beyond which a tail is below exp(−digits). */
  double reach(boolean upper, double digits) {
    DoubleUnaryOperator distance = theta -> (exponent(theta) + digits) / Math.abs(theta);
    return distance.applyAsDouble(
        best(upper ? law.strip().upper() : law.strip().lower(), distance));
  }
}
