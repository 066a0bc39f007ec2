package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.models.BlackScholes;
import dev.saltus.models.Nig;
import dev.saltus.pricers.fouriersampling.Parseval;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ParsevalTest {
  private static final RandomSource RANDOM =
      Jobs.SALTUS.catalog().create(RandomSource.class, Spec.of("random")).instance();

  @ParameterizedTest
  @CsvSource({"1.5, 0.5", "1.5, 0.25", "1.8, 0.9", "2, 1"})
  void stableMomentsMatchTheirClosedForm(double alpha, double beta) {
    double exact =
        Gamma.gamma(beta) * Math.sin(beta * Math.PI / 2) * Gamma.gamma(1 - beta / alpha) / Math.PI;
    Estimate found = Parseval.stablePositivePart(alpha, beta).sample(RANDOM, 20_000, 1).estimate();
    assertThat(found.value())
        .isCloseTo(exact, within(Math.min(2 * found.halfWidth(), 0.05 * exact)));
  }

  /** For X normal with variance 25, E[exp(−X²/2)] is 1/√26, and its square's mean is 1/√51. */
  @Test
  void theDualFormBeatsDrawingAWideLaw() {
    Parseval.Mean mean =
        Parseval.dual(
                List.of(new BlackScholes(5).logReturn(1)),
                u -> Math.sqrt(2 * Math.PI) * Math.exp(-u[0] * u[0] / 2))
            .sample(RANDOM, 20_000, 1);
    assertThat(mean.estimate().value())
        .isCloseTo(1 / Math.sqrt(26), within(Math.min(2 * mean.estimate().halfWidth(), 0.01)));
    assertThat(mean.sampleDeviation()).isLessThan(Math.sqrt(1 / Math.sqrt(51) - 1.0 / 26) / 20);
  }

  @Test
  void theDualFormRefusesASkewedLaw() {
    assertThatThrownBy(() -> Parseval.dual(List.of(new Nig(15, -5, 0.5).logReturn(1)), u -> 1))
        .hasMessageContaining("symmetric");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "StableMoment | beta 0.50: mean 0.5402149, deviation a sample 0.0000",
        "DualForm | mean 0.004026"
      })
  void theExamplesRun(String name, String line) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Cli.example("fourier-sampling/" + name + ".java").toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).contains(line);
  }
}
