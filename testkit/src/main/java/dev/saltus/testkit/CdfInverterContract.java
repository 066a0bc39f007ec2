package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.inversion.InversionRequest;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/**
 * What every {@link CdfInverter} must obey, on laws with a cdf in closed form. It may decline a
 * law, or miss the tolerance on a hard one, but its error never exceeds the bound that it states.
 */
public abstract class CdfInverterContract {
  private static final double ROUNDING = 4e-15;
  private static final double[] POINTS = {
    -1e4, -40, -12, -5, -2, -0.7, -0.1, -1e-6, 0, 1e-3, 0.3, 1, 2.5, 6, 15, 100
  };

  /** Creates the tests. */
  protected CdfInverterContract() {}

  /** Returns the inverter. */
  protected abstract CdfInverter inverter();

  /** Returns the tolerances to ask for on smooth laws; hard laws get the first alone. */
  protected List<Double> tolerances() {
    return List.of(1e-4, 1e-9);
  }

  private void whereServed(BiConsumer<KnownLaw, Cdf> check) {
    int served = 0;
    for (KnownLaw law : KnownLaw.values()) {
      for (double tolerance : law.isSmooth() ? tolerances() : tolerances().subList(0, 1)) {
        InversionRequest request = InversionRequest.of(law, tolerance);
        if (inverter().objection(request).isEmpty()) {
          Cdf cdf = inverter().invert(request);
          assertThat(cdf.errorBound())
              .as("the error bound for %s", law)
              .isBetween(0.0, law.isSmooth() ? tolerance : 1);
          check.accept(law, cdf);
          served++;
        }
      }
    }
    assertThat(served).as("the laws that the inverter serves").isPositive();
  }

  /** Both tails are within the stated bound, from the centre to far outside any grid. */
  @Test
  public final void errorBoundHolds() {
    whereServed(
        (law, cdf) -> {
          double bound = cdf.errorBound() + ROUNDING;
          for (double point : POINTS) {
            double x = point * KnownLaw.UNIT;
            assertThat(cdf.below(x))
                .as("P(X <= %s) for %s", x, law)
                .isBetween(0.0, 1.0)
                .isCloseTo(law.cdf(x), within(bound));
            assertThat(cdf.above(x))
                .as("P(X > %s) for %s", x, law)
                .isCloseTo(1 - law.cdf(x), within(bound));
          }
        });
  }

  /** Quantiles invert the cdf, and the density is its slope. */
  @Test
  public final void quantilesAndDensityAgree() {
    whereServed(
        (law, cdf) -> {
          double bound = cdf.errorBound() + 1e-12;
          for (double p : new double[] {0.001, 0.1, 0.5, 0.93}) {
            double x = cdf.quantile(p);
            assertThat(law.cdf(x))
                .as("the cdf at the quantile of %s for %s", p, law)
                .isCloseTo(p, within(2 * bound));
            assertThat(cdf.density(x))
                .as("the density at %s for %s", x, law)
                .isCloseTo(
                    Math.exp(law.density().orElseThrow().log(x)),
                    within(3 * Math.sqrt(bound) / KnownLaw.UNIT));
          }
        });
  }
}
