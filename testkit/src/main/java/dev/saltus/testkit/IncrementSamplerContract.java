package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/** What every {@link IncrementSampler} must obey: its draws have the model's transform. */
public abstract class IncrementSamplerContract {
  /** Creates the tests. */
  protected IncrementSamplerContract() {}

  /** Returns the sampler. */
  protected abstract IncrementSampler sampler();

  /** Returns a model that the sampler serves; by default a jump-diffusion. */
  protected LevyModel model() {
    return ReferenceCases.jumpDiffusion();
  }

  /** Returns the lengths of step to try. */
  protected List<Double> times() {
    return List.of(1.0 / 12, 1.0);
  }

  /** Returns how many draws test the law; fewer suit a slow sampler. */
  protected int draws() {
    return 1 << 15;
  }

  /** Returns the bias in the transform that is allowed to a sampler which states no bound. */
  protected double unstatedBias() {
    return 0.01;
  }

  private StepSampler prepare(double time) {
    return sampler().prepare(StepRequest.of(model(), time, 1e-6));
  }

  /** The sample's characteristic function is the model's, the drift left out. */
  @Test
  public final void drawsHaveTheModelsLaw() {
    for (double time : times()) {
      StepSampler step = prepare(time);
      SeededDraws drawn = SeededDraws.of(step, draws());
      CharacteristicFunction law = model().logReturn(time);
      double bias =
          step.errorBound().isPresent() ? 10 * step.errorBound().getAsDouble() : unstatedBias();
      double width = new LogTransform(law, false).width();
      for (double share : new double[] {0.2, 0.7, 1.5, 4}) {
        double u = share / width;
        Complex exact = law.log(Complex.ofCartesian(u, 0)).exp();
        String at = "(" + u + " X(" + time + "))";
        drawn.sample(x -> Math.cos(u * x)).assertMean("cos" + at, exact.getReal(), bias + 1e-12);
        drawn
            .sample(x -> Math.sin(u * x))
            .assertMean("sin" + at, exact.getImaginary(), bias + 1e-12);
      }
      if (law.strip().contains(4)) {
        double growth = Math.exp(law.logMgf(1));
        drawn.sample(Math::exp).assertMean("exp(X(" + time + "))", growth, (bias + 1e-12) * growth);
      }
    }
  }

  /** Growth is exp(increment), draws repeat, and a table that is shown is the one that is used. */
  @Test
  public final void outputsAreConsistent() {
    StepSampler step = prepare(times().get(0));
    assertThat(step.cost()).as("the cost").isFinite().isPositive();
    SeededDraws drawn = SeededDraws.of(step, 200);
    assertThat(SeededDraws.of(step, 200).increments())
        .as("the same draws again")
        .isEqualTo(drawn.increments());
    for (int i = 0; i < drawn.count(); i++) {
      double x = drawn.increments()[i];
      assertThat(x).as("an increment").isFinite();
      assertThat(drawn.growth()[i]).as("growth").isCloseTo(Math.exp(x), within(1e-4 * Math.exp(x)));
      if (step.table().isPresent()) {
        assertThat(x)
            .as("the draw, against the table's quantile")
            .isCloseTo(step.table().get().quantile(drawn.uniforms(0)[i]), within(1e-12));
      }
    }
  }

  /** A sampler keeps its number of coordinates across steps, and one that is biased says so. */
  @Test
  public final void descriptionIsConsistent() {
    List<StepSampler> steps = times().stream().map(this::prepare).toList();
    for (StepSampler step : steps) {
      assertThat(step.dimensions()).as("the dimensions").isEqualTo(steps.get(0).dimensions());
      if (step.errorBound().isEmpty()) {
        assertThat(step.warnings()).as("the warnings of a sampler with no bound").isNotEmpty();
      }
    }
  }
}
