package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.model.LevyModel;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/** What every {@link LevyModel} must obey: each thing that it declares agrees with its exponent. */
public abstract class LevyModelContract {
  /** Creates the tests. */
  protected LevyModelContract() {}

  /** Returns the model, with the same parameters on each call. */
  protected abstract LevyModel model();

  /**
   * Returns whether the strip is claimed to be the whole of the true one, as by default. A narrower
   * strip is safe, but refuses contracts and controls that would work.
   */
  protected boolean stripIsWidest() {
    return true;
  }

  private LogTransform transform() {
    return new LogTransform(model().logReturn(1), false);
  }

  private Complex exponent(double u) {
    return model().exponent(Complex.ofCartesian(u, 0));
  }

  /** ψ(0) = 0. */
  @Test
  public final void exponentVanishesAtZero() {
    transform().checkOrigin();
  }

  /** ψ(−ū) is the conjugate of ψ(u), and Re ψ is largest on the imaginary axis. */
  @Test
  public final void exponentIsThatOfARealVariable() {
    transform().checkSymmetryAndModulus();
  }

  /** exp(tψ) is a characteristic function for every t. */
  @Test
  public final void lawIsInfinitelyDivisible() {
    checkDivisible(this::exponent);
  }

  /** If X is declared self-decomposable, ψ(u) − ψ(cu) is an exponent too, for c below 1. */
  @Test
  public final void selfDecomposabilityIsRight() {
    if (model().isSelfDecomposable()) {
      checkDivisible(u -> exponent(u).subtract(exponent(0.9 * u)));
    }
  }

  private void checkDivisible(DoubleFunction<Complex> exponent) {
    DefinitenessCheck.check(
        (u, v) -> exponent.apply(u - v).subtract(exponent.apply(u)).subtract(exponent.apply(-v)),
        1 / transform().width());
  }

  /** ψ crosses no branch cut in the strip or the cone. */
  @Test
  public final void exponentIsContinuous() {
    transform().checkContinuity();
  }

  /** ψ has a complex derivative in the strip and the cone. */
  @Test
  public final void exponentIsAnalytic() {
    transform().checkAnalytic();
  }

  /** Moments exist across the strip, and end where it ends. */
  @Test
  public final void stripIsRight() {
    transform().checkMomentsExist();
    if (stripIsWidest()) {
      transform().checkStripIsWidest();
    }
  }

  /** Re ψ is bounded above in the cone, which a drift left in the exponent spoils. */
  @Test
  public final void coneIsRight() {
    assertThat(model().drift()).as("the drift").isFinite();
    transform().checkCone();
  }

  /** Declared cumulants are the exponent's derivatives. */
  @Test
  public final void cumulantsAreRight() {
    transform().checkCumulants();
  }

  /** Far out, ψ tends to minus the rate of jumps if there is an atom, and otherwise falls on. */
  @Test
  public final void atomIsRight() {
    double rate = model().atomRate();
    assertThat(rate).as("the atom's rate").isNotNaN().isNotNegative();
    if (Double.isFinite(rate)) {
      Complex far = exponent(1e60);
      double stillToCome = 2 * Math.abs(far.getReal() - exponent(1e30).getReal());
      assertThat(far.add(rate).abs())
          .as("the gap between ψ far out, %s, and minus the atom's rate", far)
          .isLessThanOrEqualTo(1e-8 * rate + Math.min(stillToCome, rate));
    } else {
      assertThat(exponent(1e12).getReal())
          .as("Re ψ far out, which levels off only if there is an atom to declare")
          .isLessThan(exponent(1e8).getReal() * (1 + 1e-3));
    }
  }

  /** A declared density has the declared transform. */
  @Test
  public final void densityIsRight() {
    for (double time : new double[] {1.0 / 250, 1.0 / 12, 1}) {
      DensityCheck.check(model().logReturn(time));
    }
  }

  /** Overrides of the derived methods keep their meaning. */
  @Test
  public final void derivedFormsAgreeWithTheExponent() {
    LevyModel model = model();
    for (double z : transform().lines()) {
      Complex u = Complex.ofCartesian(1.7, -z);
      Complex real = Complex.ofCartesian(0, -z);
      Complex v = Complex.ofCartesian(1.7, 0);
      assertClose("logMgf", model.logMgf(u.multiplyImaginary(1)), model.exponent(u));
      assertClose("logMgf", Complex.ofCartesian(model.logMgf(z), 0), model.exponent(real));
      assertClose("logReturn", model.logReturn(0.5).log(u), model.exponent(u).divide(2));
      assertClose("withHorizon", whole(model.withHorizon(0.25), u), whole(model, u).multiply(4));
      if (Math.abs(model.logMgf(z)) < 1e6) {
        assertClose(
            "tilted", whole(model.tilted(z), v), whole(model, u).subtract(whole(model, real)));
      }
    }
  }

  private static Complex whole(LevyModel model, Complex u) {
    return model.exponent(u).add(u.multiplyImaginary(model.drift()));
  }

  private static void assertClose(String method, Complex found, Complex expected) {
    assertThat(found.subtract(expected).abs())
        .as("the gap between %s, %s, and what the exponent gives, %s", method, found, expected)
        .isLessThan(1e-8 * (1 + expected.abs()));
  }

  /** Equal parameters make equal models, so that tables can be shared. */
  @Test
  public final void equalParametersMakeEqualModels() {
    LevyModel first = model();
    LevyModel second = model();
    assertThat(first).isEqualTo(second).hasSameHashCodeAs(second);
    assertThat(first.assets()).isEqualTo(1);
  }
}
