package dev.saltus.numerics.law;

import dev.saltus.api.PricingException;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Cumulants;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Where a law lies and how wide it is, measured from its shift. Immutable. */
public final class Moments {

  /** Points on a half-circle: they alias the 44th cumulant into the fourth. */
  private static final int ARCS = 24;

  private static final double FARTHEST_FREQUENCY = 1e100;

  /** Of the room in the strip; terms then fall like 0.4ⁿ. */
  private static final double RADIUS_SHARE = 0.4;

  /** High terms this small leave the low ones exact to rounding. */
  private static final double NEGLIGIBLE_ALIASING = 1e-8;

  /** Below this, high terms that stop falling are rounding. */
  private static final double TOLERABLE_ALIASING = 1e-4;

  private final @Nullable Cumulants cumulants;
  private final double centre;
  private final double width;

  private Moments(@Nullable Cumulants cumulants, double centre, double width) {
    this.cumulants = cumulants;
    this.centre = centre;
    this.width = width;
  }

  /** Returns the moments that the law declares, or else derives them from its transform. */
  public static Moments of(CharacteristicFunction law) {
    Optional<Cumulants> declared = law.cumulants().filter(c -> Double.isFinite(c.variance()));
    if (declared.isPresent()) {
      return of(declared.get());
    }
    if (law.atom() == 1) {
      return of(new Cumulants(0, 0, 0, 0));
    }
    double frequency = frequencyOfDecay(law);
    double room = Math.min(-law.strip().lower(), law.strip().upper());
    if (room > 0) {
      return of(derive(law, Math.min(RADIUS_SHARE * room, frequency)));
    }
    double phase = law.log(Complex.ofCartesian(frequency, 0)).getImaginary();
    return new Moments(null, phase / frequency, 1 / frequency);
  }

  private static Moments of(Cumulants cumulants) {
    return new Moments(cumulants, cumulants.mean(), Math.sqrt(cumulants.variance()));
  }

  /** Returns the cumulants; nothing if the strip ends at 0 and the law declares none. */
  public Optional<Cumulants> cumulants() {
    return Optional.ofNullable(cumulants);
  }

  /** Returns the mean, or for a law without cumulants a point in its bulk. */
  public double centre() {
    return centre;
  }

  /**
   * Returns the standard deviation, or for a law without cumulants 1/u, where |φ(u)| has fallen to
   * exp(−½). The two agree for a normal law. It is 0 only for a constant.
   */
  public double width() {
    return width;
  }

  private static double frequencyOfDecay(CharacteristicFunction law) {
    double level = Math.max(-0.5, 0.25 * Math.log(law.atom()));
    double low = 1;
    while (low > 1 / FARTHEST_FREQUENCY && hasFallen(law, low, level)) {
      low /= 4;
    }
    while (low < FARTHEST_FREQUENCY && !hasFallen(law, 4 * low, level)) {
      low *= 4;
    }
    for (double factor = 2; factor > 1.01; factor = Math.sqrt(factor)) {
      if (!hasFallen(law, factor * low, level)) {
        low *= factor;
      }
    }
    return low;
  }

  private static boolean hasFallen(CharacteristicFunction law, double u, double level) {
    return !(law.log(Complex.ofCartesian(u, 0)).getReal() > level);
  }

  /**
   * On a circle of radius r, Re κ(r exp(iθ)) = Σ κ_n rⁿ cos(nθ) / n!, whatever the branch of κ. The
   * circle shrinks until the high terms of that series, which alias the low ones, are negligible.
   */
  private static Cumulants derive(CharacteristicFunction law, double largestRadius) {
    Cumulants best = null;
    double leastAliasing = Double.POSITIVE_INFINITY;
    for (double r = largestRadius; r > 1 / FARTHEST_FREQUENCY; r /= 2) {
      double[] values = new double[ARCS];
      for (int j = 0; j < ARCS; j++) {
        values[j] = law.logMgf(Complex.ofPolar(r, Math.PI * (j + 0.5) / ARCS)).getReal();
      }
      double second = cosineTerm(values, 2);
      double high = Math.abs(cosineTerm(values, ARCS - 1)) + Math.abs(cosineTerm(values, ARCS - 2));
      double aliasing = high == 0 ? 0 : high / Math.abs(second);
      if (aliasing < leastAliasing) {
        leastAliasing = aliasing;
        best =
            new Cumulants(
                cosineTerm(values, 1) / r,
                Math.max(0, 2 * second / (r * r)),
                6 * cosineTerm(values, 3) / r / (r * r),
                24 * cosineTerm(values, 4) / (r * r) / (r * r));
      } else if (leastAliasing < TOLERABLE_ALIASING) {
        break; // Rounding has taken over.
      }
      if (leastAliasing < NEGLIGIBLE_ALIASING) {
        break;
      }
    }
    if (best == null) {
      throw new PricingException("the model's exponent is not finite near 0; check its strip");
    }
    return best;
  }

  private static double cosineTerm(double[] values, int order) {
    double sum = 0;
    for (int j = 0; j < ARCS; j++) {
      sum += values[j] * Math.cos(Math.PI * order * (j + 0.5) / ARCS);
    }
    return 2 * sum / ARCS;
  }
}
