package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Measure;
import org.junit.jupiter.api.Test;

/** What every {@link Measure} must obey, on a jump-diffusion. */
public abstract class MeasureContract {
  /** Creates the tests. */
  protected MeasureContract() {}

  /** Returns the measure. */
  protected abstract Measure measure();

  /** The result is a Lévy model, as it declares itself, with a forward. */
  @Test
  public final void resultIsALevyModelWithAForward() {
    for (double carry : new double[] {-0.02, 0, 0.05}) {
      LevyModel changed = measure().apply(ReferenceCases.jumpDiffusion(), carry);
      assertThat(changed.strip().contains(1)).as("whether a forward exists").isTrue();
      assertThat(changed).isEqualTo(measure().apply(ReferenceCases.jumpDiffusion(), carry));
      LogTransform transform = new LogTransform(changed.logReturn(1), false);
      transform.checkOrigin();
      transform.checkSymmetryAndModulus();
      transform.checkMomentsExist();
      transform.checkCumulants();
      transform.checkCone();
    }
  }
}
