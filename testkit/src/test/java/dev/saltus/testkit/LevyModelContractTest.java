package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.Measure;
import dev.saltus.api.model.Strip;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A right model passes, and each kind of mistake in it is caught. */
final class LevyModelContractTest extends LevyModelContract {
  private static final double ALPHA = 15;
  private static final double BETA = -5;
  private static final double DELTA = 0.5;
  private static final double GAMMA = Math.sqrt(ALPHA * ALPHA - BETA * BETA);
  private static final Cumulants CUMULANTS =
      new Cumulants(
          DELTA * BETA / GAMMA,
          DELTA * ALPHA * ALPHA / Math.pow(GAMMA, 3),
          3 * DELTA * BETA * ALPHA * ALPHA / Math.pow(GAMMA, 5),
          3 * DELTA * ALPHA * ALPHA * (ALPHA * ALPHA + 4 * BETA * BETA) / Math.pow(GAMMA, 7));
  private static final Strip STRIP = new Strip(-ALPHA - BETA, ALPHA - BETA);
  private static final UnaryOperator<Complex> NIG = LevyModelContractTest::nig;

  private static Complex nig(Complex u) {
    Complex shifted = u.multiplyImaginary(1).add(BETA);
    Complex root = shifted.multiply(shifted).subtractFrom(ALPHA * ALPHA).sqrt();
    return root.subtractFrom(GAMMA).multiply(DELTA);
  }

  private record Declared(UnaryOperator<Complex> psi, Strip strip, double cone, Cumulants known)
      implements LevyModel {
    @Override
    public Complex exponent(Complex u) {
      return psi.apply(u);
    }

    @Override
    public Optional<Cumulants> cumulants() {
      return Optional.of(known);
    }
  }

  @Override
  protected LevyModel model() {
    return new Declared(NIG, STRIP, Math.PI / 2, CUMULANTS);
  }

  private static LevyModelContract contract(LevyModel model) {
    return new LevyModelContract() {
      @Override
      protected LevyModel model() {
        return model;
      }
    };
  }

  private static LevyModelContract contract(UnaryOperator<Complex> psi, Strip strip, double cone) {
    return contract(new Declared(psi, strip, cone, CUMULANTS));
  }

  @ParameterizedTest
  @CsvSource({
    "-10, 20.2, too wide",
    "-20, 10, too wide",
    "-Infinity, 20, too wide",
    "-10, 19, too narrow",
    "0, 20, too narrow"
  })
  void catchesAWrongStrip(double lower, double upper, String hint) {
    assertThatThrownBy(contract(NIG, new Strip(lower, upper), 0)::stripIsRight)
        .hasMessageContaining(hint);
  }

  @Test
  void catchesAStripThatPassesAPole() {
    LevyModel model = ReferenceCases.jumpDiffusion();
    assertThatThrownBy(contract(model::exponent, new Strip(-9, 15), 0)::stripIsRight)
        .hasMessageContaining("too wide");
  }

  @Test
  void catchesAWrongCumulant() {
    Cumulants wrong =
        new Cumulants(
            CUMULANTS.mean(), CUMULANTS.variance(), CUMULANTS.third(), CUMULANTS.fourth() * 1.001);
    assertThatThrownBy(contract(new Declared(NIG, STRIP, 0, wrong))::cumulantsAreRight)
        .hasMessageContaining("cumulant 4");
  }

  @Test
  void catchesAWrongConeAndADriftLeftInTheExponent() {
    assertThatThrownBy(
            contract(ReferenceCases.diffusion(0.2)::exponent, Strip.ALL, 0.8)::coneIsRight)
        .hasMessageContaining("cone too wide");
    UnaryOperator<Complex> drifting = u -> NIG.apply(u).add(u.multiplyImaginary(0.02));
    assertThatThrownBy(contract(drifting, STRIP, Math.PI / 2)::coneIsRight)
        .hasMessageContaining("drift left");
  }

  @Test
  void catchesADiscontinuousBranch() {
    UnaryOperator<Complex> logOfAPower =
        u -> u.multiplyImaginary(-0.05).add(1).pow(-5).log().add(NIG.apply(u));
    assertThatThrownBy(contract(logOfAPower, STRIP, 0)::exponentIsContinuous)
        .hasMessageContaining("branch");
  }

  @Test
  void catchesAnExponentThatIsNoLawOrNotAnalytic() {
    assertThatThrownBy(
            contract(u -> u.multiply(u).multiply(u).multiply(u).negate(), Strip.NONE, 0)
                ::lawIsInfinitelyDivisible)
        .hasMessageContaining("that of a law");
    assertThatThrownBy(
            contract(u -> Complex.ofCartesian(-u.abs(), 0), STRIP, 0)::exponentIsAnalytic)
        .hasMessageContaining("analytic");
  }

  @Test
  void catchesAnUndeclaredAtom() {
    assertThatThrownBy(contract(new JumpDiffusion(0, 1, 10, 10))::atomIsRight)
        .hasMessageContaining("atom");
  }

  @Test
  void theKnownLawsHaveTheirDensities() {
    Arrays.stream(KnownLaw.values()).forEach(DensityCheck::check);
  }

  @Nested
  final class TheReferenceModel extends LevyModelContract {
    @Override
    protected LevyModel model() {
      return ReferenceCases.jumpDiffusion();
    }
  }

  @Nested
  final class AsAMarginalModel extends MarginalModelContract {
    @Override
    protected MarginalModel model() {
      return LevyModelContractTest.this.model();
    }
  }

  @Nested
  final class AFixedTilt extends MeasureContract {
    @Override
    protected Measure measure() {
      return (model, carry) -> model.tilted(-2);
    }
  }
}
