package dev.saltus.models.affine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.Strip;
import dev.saltus.models.Merton;
import dev.saltus.testkit.MarginalModelContract;
import java.util.SplittableRandom;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class HestonTest {
  /** Solves the Riccati equations, which know nothing of branches, for log E[exp(zX)]. */
  private static Complex byRiccati(Heston model, Complex z, double time) {
    Complex a = z.multiply(z.subtract(1)).divide(2);
    Complex b = z.multiply(-model.rho() * model.xi()).add(model.kappa());
    FirstOrderDifferentialEquations equations =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return 4;
          }

          @Override
          public void computeDerivatives(double t, double[] state, double[] slopes) {
            Complex loading = Complex.ofCartesian(state[0], state[1]);
            Complex slope =
                loading.multiply(model.xi() * model.xi() / 2).subtract(b).multiply(loading).add(a);
            slopes[0] = slope.getReal();
            slopes[1] = slope.getImaginary();
            slopes[2] = model.kappa() * model.theta() * state[0];
            slopes[3] = model.kappa() * model.theta() * state[1];
          }
        };
    double[] end = new double[4];
    new DormandPrince853Integrator(0, time, 1e-12, 1e-12).integrate(equations, 0, end, time, end);
    return Complex.ofCartesian(model.v0() * end[0] + end[2], model.v0() * end[1] + end[3]);
  }

  @Test
  void logarithmIsTheContinuousOneAcrossTheStrip() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      double rho = trial % 10 == 0 ? 1 : trial % 10 == 1 ? -1 : random.nextDouble(-1, 1);
      double kappa = trial % 7 == 0 ? 0 : Math.exp(random.nextDouble(-4, 2));
      Heston model = new Heston(0.04, kappa, 0.09, Math.exp(random.nextDouble(-3, 1.2)), rho);
      double time = Math.exp(random.nextDouble(-3, 3.4));
      CharacteristicFunction law = model.logReturn(time);
      Strip strip = law.strip();
      double order =
          0.999 * random.nextDouble(Math.max(strip.lower(), -30), Math.min(strip.upper(), 30));
      Complex z =
          Complex.ofCartesian(order, trial % 9 == 0 ? 0 : Math.exp(random.nextDouble(-4, 4)));
      Complex expected = byRiccati(model, z, time);
      assertThat(law.logMgf(z).subtract(expected).abs())
          .as("%s at %s and time %s", model, z, time)
          .isLessThan(1e-7 * (1 + expected.abs()));
    }
  }

  @ParameterizedTest
  @CsvSource({"1.5, 0.6, -0.6, 1", "0.5, 1, -0.9, 10", "0.3, 1.5, 0.8, 3", "0, 0.5, 0, 2"})
  void stripEndsWhereMomentsExplode(double kappa, double xi, double rho, double time) {
    Heston model = new Heston(0.04, kappa, 0.04, xi, rho);
    Strip strip = model.logReturn(time).strip();
    for (double end : new double[] {strip.lower(), strip.upper()}) {
      Complex z = Complex.ofCartesian(end, 0);
      double far = byRiccati(model, z, time * (1 - 1e-4)).getReal();
      double near = byRiccati(model, z, time * (1 - 1e-5)).getReal();
      double nearer = byRiccati(model, z, time * (1 - 1e-6)).getReal();
      assertThat((nearer - near) / (near - far))
          .as("the growth towards a simple pole in time")
          .isCloseTo(10, within(0.1));
    }
  }

  @Test
  void perfectlyNegativeCorrelationLeavesEveryPositiveMomentFinite() {
    assertThat(new Heston(0.04, 1, 0.04, 1, -1).logReturn(5).strip().upper()).isInfinite();
  }

  @ParameterizedTest
  @CsvSource({"0, 2", "1e-10, 2", "1e-200, 2", "0, 0", "0, 1e-12", "1e-12, 0"})
  void withoutVolatilityOfVarianceTheLawIsNormal(double xi, double kappa) {
    double memory = kappa == 0 ? 1.5 : -Math.expm1(-1.5 * kappa) / kappa;
    double variance = 0.09 * 1.5 + (0.04 - 0.09) * memory;
    Complex z = Complex.ofCartesian(1.5, 3);
    Complex expected = z.multiply(z.subtract(1)).multiply(variance / 2);
    Complex found = new Heston(0.04, kappa, 0.09, xi, -0.5).logReturn(1.5).logMgf(z);
    assertThat(found.subtract(expected).abs()).isLessThan(1e-10);
  }

  @Test
  void transformVanishesAtHugeFrequencies() {
    CharacteristicFunction law = new Heston(0.04, 1, 0.04, 1, 1).logReturn(1);
    for (double u : new double[] {1e10, 1e100, 1e300}) {
      assertThat(law.log(Complex.ofCartesian(u, -0.5)).getReal()).isLessThan(-1e3);
    }
  }

  @Test
  void batesAddsMertonsJumpsAndKeepsTheMartingale() {
    Heston heston = new Heston(0.04, 1, 0.05, 0.5, -0.7);
    CharacteristicFunction law = new Bates(heston, 0.8, -0.1, 0.15).logReturn(2);
    Complex u = Complex.ofCartesian(2.5, -1.2);
    Complex jumps = new Merton(0, 0.8, -0.1, 0.15).logReturn(2).log(u);
    assertThat(law.log(u).subtract(heston.logReturn(2).log(u)).subtract(jumps).abs())
        .isLessThan(1e-14);
    assertThat(law.logMgf(1) + law.shift()).isCloseTo(0, within(1e-15));
  }

  @Test
  void refusesParametersOutOfRange() {
    assertThatThrownBy(() -> new Heston(0.04, 1, 0.04, 0.5, -1.1))
        .hasMessage("rho must be in [-1, 1], got -1.1");
    assertThatThrownBy(() -> new Heston(0, 0, 0.04, 0.5, 0)).hasMessageContaining("stays at 0");
  }

  @Nested
  final class FellerBroken extends MarginalModelContract {
    @Override
    protected MarginalModel model() {
      return new Heston(0.04, 0.5, 0.04, 1, -0.9);
    }
  }

  @Nested
  final class WithJumps extends MarginalModelContract {
    @Override
    protected MarginalModel model() {
      return new Bates(new Heston(0.03, 2, 0.05, 0.4, -0.6), 0.5, -0.1, 0.15);
    }
  }
}
