package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.MarginalModel;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/** What every {@link MarginalModel} must obey: at each time it gives a law as it declares it. */
public abstract class MarginalModelContract {
  /** Creates the tests. */
  protected MarginalModelContract() {}

  /** Returns the model, with the same parameters on each call. */
  protected abstract MarginalModel model();

  /** Returns the times to check. Wrong branches show at long ones. */
  protected List<Double> times() {
    return List.of(0.02, 1.0, 10.0);
  }

  private void atEachTime(Consumer<LogTransform> check) {
    times().forEach(time -> check.accept(new LogTransform(model().logReturn(time), true)));
  }

  /** The transform is 1 at 0, symmetric and positive definite. */
  @Test
  public final void transformIsThatOfALaw() {
    atEachTime(LogTransform::checkOrigin);
    atEachTime(LogTransform::checkSymmetryAndModulus);
    for (double time : times()) {
      CharacteristicFunction law = model().logReturn(time);
      DefinitenessCheck.check(
          (u, v) -> law.log(Complex.ofCartesian(u - v, 0)).exp(),
          1 / new LogTransform(law, true).width());
    }
  }

  /** The transform is continuous and analytic; its log may jump by multiples of 2πi. */
  @Test
  public final void transformIsAnalytic() {
    atEachTime(LogTransform::checkContinuity);
    atEachTime(LogTransform::checkAnalytic);
  }

  /** Moments exist across the strip. */
  @Test
  public final void stripIsRight() {
    atEachTime(LogTransform::checkMomentsExist);
  }

  /** A declared cone, cumulants and density agree with the transform. */
  @Test
  public final void declarationsAreRight() {
    atEachTime(LogTransform::checkCone);
    atEachTime(LogTransform::checkCumulants);
    times().forEach(time -> DensityCheck.check(model().logReturn(time)));
  }

  /** Equal parameters make equal models. */
  @Test
  public final void equalParametersMakeEqualModels() {
    MarginalModel first = model();
    MarginalModel second = model();
    assertThat(first).isEqualTo(second).hasSameHashCodeAs(second);
  }
}
