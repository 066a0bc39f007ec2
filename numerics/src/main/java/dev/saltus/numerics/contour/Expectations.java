package dev.saltus.numerics.contour;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.numerics.law.ContinuousPart;
import dev.saltus.numerics.law.Moments;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Probabilities and option values under one law, each by an {@link InverseTransform}. All are of X,
 * the variable <b>without the law's shift</b>. An atom at 0 is split off and added exactly. The
 * smaller of two quantities that parity links is the one integrated, so tails keep their digits. A
 * law without any strip has probabilities and a density only, to an absolute accuracy.
 *
 * <p>Calls share the values of the characteristic function, so an instance belongs to one thread.
 * Every method throws {@link PricingException} if that function decays too slowly.
 */
public final class Expectations {
  /** An interval narrower than this leaves a contour too close to a pole. */
  private static final double NARROW = 1e-3;

  /** Of the law's width: nearer to the atom, a probability's error must allow for noise. */
  private static final double NEAR_ATOM = 1e-6;

  /** The integrals in use: a payoff's transform, and the side of its poles on which to pass. */
  private enum Integral {
    ABOVE,
    MINUS_BELOW,
    DENSITY,
    CALL,
    MINUS_CAPPED,
    PUT,
    EXCESS,
    SHORTFALL
  }

  private final CharacteristicFunction law;
  private final ContinuousPart continuous;
  private final double lower;
  private final double upper;
  private final double atom;
  private final double absolute;
  private final double relative;
  private final Shared shared;

  /** What does not depend on the tolerance, each part found on first use. */
  private static final class Shared {
    final Map<Integral, InverseTransform> transforms = new EnumMap<>(Integral.class);

    /** Those for negative x, which differ if there is an atom. */
    final Map<Integral, InverseTransform> leftOfAtom = new EnumMap<>(Integral.class);

    @Nullable Moments moments;
    @Nullable RealLineInversion realLine;
    double logForward = Double.NaN;
  }

  private Expectations(
      CharacteristicFunction law, double absolute, double relative, Shared shared) {
    this.law = law;
    this.continuous = new ContinuousPart(law);
    this.lower = law.strip().lower();
    this.upper = law.strip().upper();
    this.atom = law.atom();
    this.absolute = Checks.nonNegative("tolerance", absolute);
    this.relative = Checks.nonNegative("tolerance", relative);
    this.shared = shared;
  }

  /** Returns expectations to an absolute tolerance. */
  public static Expectations of(CharacteristicFunction law, double tolerance) {
    return of(law, tolerance, 0);
  }

  /** Returns expectations to the larger of an absolute and a relative tolerance. */
  public static Expectations of(CharacteristicFunction law, double absolute, double relative) {
    return new Expectations(law, absolute, relative, new Shared());
  }

  /** Returns a view with other tolerances, which shares this one's work and so its thread. */
  public Expectations withTolerance(double newAbsolute, double newRelative) {
    return new Expectations(law, newAbsolute, newRelative, shared);
  }

  /** Returns P(X > x); x may be infinite. */
  public Approximation above(double x) {
    return probability(x, true);
  }

  /** Returns P(X ≤ x); x may be infinite. */
  public Approximation below(double x) {
    return probability(x, false);
  }

  private Approximation probability(double x, boolean above) {
    if (Double.isInfinite(x)) {
      return Approximation.exact((x < 0) == above ? 1 : 0);
    }
    if (lower == upper && atom < 1) {
      return realLine().beyond(x, above, Math.max(absolute, relative)).within(0, 1);
    }
    boolean right = lower == 0 || (upper > 0 && x >= moments().centre());
    Approximation tail =
        right
            ? integrate(Integral.ABOVE, x, 1).plus(x < 0 ? atom : 0)
            : integrate(Integral.MINUS_BELOW, x, -1).plus(x < 0 ? 0 : atom);
    if (atom > 0 && tail.value() > 0 && Math.abs(x) < NEAR_ATOM * moments().width()) {
      // So near the atom the contour runs on to where the continuous part is lost in rounding.
      tail = new Approximation(tail.value(), tail.error() + 4 * continuous.noise());
    }
    return (right == above ? tail : tail.times(-1).plus(1)).within(0, 1);
  }

  /**
   * Returns the density at x of the law's continuous part.
   *
   * @throws PricingException if it is unbounded at x
   */
  public Approximation density(double x) {
    Approximation density =
        lower == upper && atom < 1
            ? realLine().density(x, Math.max(absolute, relative))
            : integrate(Integral.DENSITY, x, 1);
    double noise = x == 0 ? 0 : continuous.noise() / Math.abs(x);
    return new Approximation(Math.max(0, density.value()), density.error() + noise);
  }

  /** Returns E[(exp(X) − exp(k))⁺]; E[exp(X)] must be finite. */
  public Approximation call(double k) {
    Checks.require(upper > 1, "strip", upper, "end above 1 for a call to have a value");
    return k == Double.NEGATIVE_INFINITY ? Approximation.exact(0).plus(forward()) : option(k, true);
  }

  /** Returns E[(exp(k) − exp(X))⁺]. */
  public Approximation put(double k) {
    return k == Double.NEGATIVE_INFINITY ? Approximation.exact(0) : option(k, false);
  }

  private Approximation option(double k, boolean call) {
    double strike = Math.exp(k);
    Integral integral = optionIntegral(k);
    double atomPays =
        switch (integral) {
          case CALL -> Math.max(0, -Math.expm1(k));
          case PUT -> Math.max(0, Math.expm1(k));
          default -> -Math.min(1, strike);
        };
    Approximation value = integrate(integral, k, strike).plus(atom * atomPays);
    if (integral == Integral.MINUS_CAPPED) {
      value = value.plus(call ? forward() : strike);
    } else if (call != (integral == Integral.CALL)) {
      value = value.plus(call ? forward() : -forward()).plus(call ? -strike : strike);
    }
    return value.within(0, call ? forward() : strike);
  }

  private Integral optionIntegral(double k) {

    if (upper > 1 && k >= logForward()) {
      return upper - 1 > NARROW ? Integral.CALL : Integral.MINUS_CAPPED;
    }
    return -lower >= Math.min(NARROW, upper) && lower < 0 ? Integral.PUT : Integral.MINUS_CAPPED;
  }

  /** Returns E[(X − k)⁺]; the strip must reach above 0, or the law must declare its cumulants. */
  public Approximation excess(double k) {
    if (upper > 0) {
      return integrate(Integral.EXCESS, k, 1)
          .plus(atom * Math.max(0, -k))
          .within(0, Double.MAX_VALUE);
    }
    double mean =
        moments()
            .cumulants()
            .orElseThrow(() -> new PricingException("the law has no known mean"))
            .mean();
    return integrate(Integral.SHORTFALL, k, 1)
        .plus(atom * Math.max(0, k))
        .plus(mean - k)
        .within(0, Double.MAX_VALUE);
  }

  private Approximation integrate(Integral integral, double x, double factor) {
    if (atom == 1 || factor == 0) {
      return Approximation.exact(0);
    }
    boolean left = atom > 0 && x < 0;
    return (left ? shared.leftOfAtom : shared.transforms)
        .computeIfAbsent(integral, key -> transform(key, left))
        .at(x, absolute / Math.abs(factor), relative)
        .times(factor);
  }

  private InverseTransform transform(Integral integral, boolean leftOfAtom) {
    if (lower == upper) {
      throw new PricingException("the law has no exponential moment");
    }
    double from = atom > 0 && !leftOfAtom ? continuous.trusted(lower) : lower;
    double to = leftOfAtom ? continuous.trusted(upper) : upper;
    return switch (integral) {
      case ABOVE -> across(0, to, z -> overPole(continuous.logMgf(z), z, 0));
      case MINUS_BELOW -> across(from, 0, z -> overPole(continuous.logMgf(z), z, 0));
      case DENSITY -> across(from, to, continuous::logMgf);
      case CALL -> across(1, to, z -> overPoles(z, 1));
      case MINUS_CAPPED -> across(0, Math.min(1, to), z -> overPoles(z, 1));
      case PUT -> across(from, 0, z -> overPoles(z, 1));
      case EXCESS -> across(0, to, z -> overPoles(z, 0));
      case SHORTFALL -> across(from, 0, z -> overPoles(z, 0));
    };
  }

  private InverseTransform across(double from, double to, UnaryOperator<Complex> logG) {
    return InverseTransform.of(logG, from, to, law.cone());
  }

  /** Returns the logarithm of M(z) / (z (z − pole)). */
  private Complex overPoles(Complex z, double pole) {
    return overPole(overPole(continuous.logMgf(z), z, 0), z, pole);
  }

  /** Subtracts log(z − pole); the branch does not matter. */
  private static Complex overPole(Complex log, Complex z, double pole) {
    double re = z.getReal() - pole;
    double im = z.getImaginary();
    double square = re * re + im * im;
    double logSize = square > 1e-290 ? 0.5 * Math.log(square) : Math.log(Math.hypot(re, im));
    return Complex.ofCartesian(log.getReal() - logSize, log.getImaginary() - Math.atan2(im, re));
  }

  private RealLineInversion realLine() {
    if (shared.realLine == null) {
      shared.realLine = new RealLineInversion(law, moments());
    }
    return shared.realLine;
  }

  private Moments moments() {
    if (shared.moments == null) {
      shared.moments = Moments.of(law);
    }
    return shared.moments;
  }

  private double logForward() {
    if (Double.isNaN(shared.logForward)) {
      shared.logForward = law.logMgf(1.0);
    }
    return shared.logForward;
  }

  private double forward() {
    return Math.exp(logForward());
  }
}
