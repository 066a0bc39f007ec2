package dev.saltus.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.model.Strip;
import dev.saltus.models.Piecewise.Piece;
import dev.saltus.testkit.AdditiveModelContract;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

final class AdditiveModelsTest {
  private static final LevyModel NIG = new Nig(15, -5, 0.5, 0.1);
  private static final LevyModel KOU = new Kou(0.1, 3, 0.3, 25, 8);
  private static final LevyModel GAMMA = new VarianceGamma(0.2, 0.8, -0.2);

  private static Piecewise pieces() {
    return Piecewise.of(
        new Piece(0.3, NIG), new Piece(1.002, KOU), new Piece(2, new Merton(0, 2, -0.1, 0.2)));
  }

  @Nested
  class Pieces extends AdditiveModelContract {
    @Override
    protected AdditiveModel model() {
      return pieces();
    }
  }

  @Nested
  class SatoWithAtoms extends AdditiveModelContract {
    @Override
    protected AdditiveModel model() {
      return new Sato(GAMMA, 0.6);
    }
  }

  @Nested
  class SatoOverMinutes extends AdditiveModelContract {
    @Override
    protected AdditiveModel model() {
      return new Sato(NIG, 0.45);
    }

    @Override
    protected List<Double> times() {
      return List.of(1e-5, 1.0, 1.00002, 3.0);
    }
  }

  @Nested
  class Sum extends AdditiveModelContract {
    @Override
    protected AdditiveModel model() {
      return AdditiveSum.of(pieces(), new Sato(new Cgmy(0.5, 4, 12, 0.3), 0.55), KOU);
    }
  }

  @Test
  void aStepThatEndsOnAKnotButForRoundingTakesNoSliverOfTheNextPiece() {
    assertThat(pieces().increment(0.2, 0.1 + 0.2).process()).isEqualTo(NIG);
    assertThat(pieces().increment(Math.nextDown(0.3), 0.5).process()).isEqualTo(KOU);
    assertThat(pieces().increment(0.2, 0.31).strip()).isEqualTo(new Strip(-8, 20));
  }

  /** The transform of the step tends to (s/t)^(2H/ν). */
  @Test
  void aSatoStepOfVarianceGammaHasAnAtom() {
    assertThat(new Sato(GAMMA, 0.6).increment(0.25, 0.5).atom())
        .isCloseTo(Math.pow(0.5, 1.5), within(1e-12));
    assertThat(new Sato(new Cgmy(1, 5, 9, 1e-6), 0.6).increment(0.25, 0.5).atom()).isZero();
  }

  @Test
  void satoRefusesEveryBaseWithFinitelyManyJumps() {
    for (LevyModel base :
        List.of(
            KOU,
            new Merton(0.2, 1, 0, 0.1),
            new Cgmy(1, 5, 9, -0.01),
            SumModel.of(NIG, KOU),
            KOU.withHorizon(2),
            new JumpMixture(Collections.nCopies(17, 0.01)))) {
      assertThatThrownBy(() -> new Sato(base, 0.5))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("self-decomposable");
    }
    assertThat(
            List.of(
                new Kou(0.2, 0, 0.3, 25, 8),
                new Cgmy(1, 5, 9, 0),
                SumModel.of(NIG, GAMMA).withHorizon(2)))
        .allMatch(LevyModel::isSelfDecomposable);
  }

  @Test
  void underEsscherASumEarnsTheCarryBetweenAllKnots() {
    AdditiveModel other = Piecewise.of(new Piece(0.5, GAMMA), new Piece(1, new BlackScholes(0.1)));
    AdditiveModel neutral = AdditiveSum.of(pieces(), other, KOU).underMeasure(new Esscher(), 0.03);
    for (double time : new double[] {0.1, 0.4, 0.7, 3}) {
      StepLaw law = neutral.increment(0, time);
      assertThat(law.shift() + law.logMgf(1)).isCloseTo(0.03 * time, within(1e-12));
    }
  }
}
