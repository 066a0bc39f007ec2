package dev.saltus.samplers.increment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.models.Cgmy;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What the truncated samplers put in place of what they leave out. */
class TruncationTest {
  /** Values by quadrature in mpmath of a kept jump's tail, an exponential integral. */
  @Test
  void seriesIsCentredExactly() {
    assertThat(RosinskiSampler.meanJump(0.5, 2, Math.log(1e-06)) / 0.0006256579038671751)
        .isCloseTo(1, within(1e-11));
    assertThat(RosinskiSampler.meanJump(1, 3.5, Math.log(0.001)) / 0.005091038775250705)
        .isCloseTo(1, within(1e-11));
    assertThat(RosinskiSampler.meanJump(1.5, 60, Math.log(0.1)) / 0.009998860280014964)
        .isCloseTo(1, within(1e-11));
    assertThat(RosinskiSampler.meanJump(0.05, 5, Math.log(1e-30)) / 0.000353507048156149)
        .isCloseTo(1, within(1e-11));
  }

  /** Values by quadrature in mpmath of the Lévy density, with its parabolic cylinder function. */
  @Test
  void smallJumpsOfTheClockHaveTheirMoments() {
    assertThat(new MadanYorClock(0.1, 2, 3.5, 1.5).smallJumpMoment(1, 1e-05) / 0.026075002288561435)
        .isCloseTo(1, within(1e-10));
    assertThat(
            new MadanYorClock(0.5, 2, 3.5, 0.5).smallJumpMoment(2, 0.0001) / 3.439206360874163e-08)
        .isCloseTo(1, within(1e-10));
    assertThat(new MadanYorClock(4, 50, 60, 0.7).smallJumpMoment(1, 0.0029) / 0.03929011571517806)
        .isCloseTo(1, within(1e-10));
  }

  @Test
  void rejectionMeetsTheAccuracyAsked() {
    for (double time : new double[] {1.0 / 2000, 1, 10}) {
      StepSampler step =
          new AcceptanceRejectionSampler(Optional.empty())
              .prepare(StepRequest.of(new Cgmy(0.1, 2, 3.5, 1.5), time, 1e-10));
      assertThat(step.errorBound().orElseThrow()).isBetween(1e-12, 1.001e-10);
      assertThat(step.warnings()).singleElement().asString().contains("biased");
    }
  }

  @Test
  void shortStepsWarnThatTheBiasIsLarger() {
    LevyModel model = new Cgmy(1, 5, 5, 1);
    for (IncrementSampler sampler : List.of(new MadanYorSampler(1e-3), new RosinskiSampler(100))) {
      assertThat(sampler.prepare(StepRequest.of(model, 1, 1e-6)).warnings()).hasSize(1);
      assertThat(sampler.prepare(StepRequest.of(model, 0.004, 1e-6)).warnings())
          .anyMatch(warning -> warning.contains("fewer than 10 jumps"));
    }
  }
}
