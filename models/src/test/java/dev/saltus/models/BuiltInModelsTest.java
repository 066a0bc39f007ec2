package dev.saltus.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Subordination;
import dev.saltus.testkit.LevyModelContract;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Every family, at ordinary and at degenerate parameters, obeys the laws of a Lévy model. */
class BuiltInModelsTest {
  abstract static class Laws extends LevyModelContract {
    private final Supplier<LevyModel> model;

    Laws(Supplier<LevyModel> model) {
      this.model = model;
    }

    @Override
    protected LevyModel model() {
      return model.get();
    }

    @Test
    void exponentIsFiniteAtEveryScale() {
      LevyModel levy = model();
      for (int power = -300; power <= 300; power += 5) {
        for (double share : new double[] {-0.99, -0.5, 0, 0.5, 0.99}) {
          Complex u = Complex.ofPolar(Math.pow(10, power), share * levy.cone());
          assertThat(levy.exponent(u).multiply(1e4).isFinite()).as("at %s", u).isTrue();
        }
      }
    }

    @Test
    void clocksReproduceTheExponent() {
      Complex u = Complex.ofCartesian(3, 0);
      Complex z = u.multiplyImaginary(1);
      model()
          .subordination()
          .ifPresent(
              whole -> {
                Complex sum = z.multiply(whole.variance() / 2).add(whole.mean()).multiply(z);
                for (Subordination part : whole.parts()) {
                  Complex s = z.multiply(part.sigma() * part.sigma() / 2).add(part.theta());
                  sum = sum.add(part.clock().logMgf(s.multiply(z)));
                }
                assertThat(sum.subtract(model().exponent(u)).abs()).isLessThan(1e-10);
              });
    }
  }

  @Nested
  class Normal extends Laws {
    Normal() {
      super(() -> new BlackScholes(0.2));
    }
  }

  @Nested
  class Deterministic extends Laws {
    Deterministic() {
      super(() -> new BlackScholes(0));
    }
  }

  @Nested
  class TiltedNormal extends Laws {
    TiltedNormal() {
      super(() -> new BlackScholes(0.2).tilted(-2));
    }
  }

  @Nested
  class MertonUsual extends Laws {
    MertonUsual() {
      super(() -> new Merton(0.15, 1, -0.1, 0.2));
    }
  }

  @Nested
  class MertonWithAtom extends Laws {
    MertonWithAtom() {
      super(() -> new Merton(0, 2, -0.1, 0.2));
    }
  }

  @Nested
  class MertonWithSharpJumps extends Laws {
    MertonWithSharpJumps() {
      super(() -> new Merton(0.1, 2, -0.3, 0.01));
    }
  }

  @Nested
  class MertonWithFixedJumps extends Laws {
    MertonWithFixedJumps() {
      super(() -> new Merton(0.1, 2, -0.3, 0));
    }
  }

  @Nested
  class MertonWithoutJumps extends Laws {
    MertonWithoutJumps() {
      super(() -> new Merton(0.2, 0, -0.3, 0.1));
    }
  }

  @Nested
  class KouUsual extends Laws {
    KouUsual() {
      super(() -> new Kou(0.15, 3, 0.3, 25, 10));
    }
  }

  @Nested
  class KouOnlyDown extends Laws {
    KouOnlyDown() {
      super(() -> new Kou(0, 3, 0, 25, 10));
    }
  }

  @Nested
  class KouOnlyUp extends Laws {
    KouOnlyUp() {
      super(() -> new Kou(0.1, 3, 1, 25, 10));
    }
  }

  @Nested
  class KouTilted extends Laws {
    KouTilted() {
      super(() -> new Kou(0.15, 3, 0.3, 25, 10).tilted(-2));
    }
  }

  @Nested
  class VarianceGammaUsual extends Laws {
    VarianceGammaUsual() {
      super(() -> new VarianceGamma(0.12, 0.2, -0.14));
    }
  }

  @Nested
  class VarianceGammaNearNormal extends Laws {
    VarianceGammaNearNormal() {
      super(() -> new VarianceGamma(0.2, 0.001, 0.1));
    }
  }

  @Nested
  class GammaProcess extends Laws {
    GammaProcess() {
      super(() -> new VarianceGamma(0, 0.2, -0.14));
    }
  }

  @Nested
  class NigUsual extends Laws {
    NigUsual() {
      super(() -> new Nig(15, -5, 0.5, 0.1));
    }
  }

  @Nested
  class NigRestated extends Laws {
    NigRestated() {
      super(() -> new Nig(50, -5, 0.01).withDrift(0.001).withHorizon(1.0 / 250));
    }
  }

  @Nested
  class HyperbolicDaily extends Laws {
    HyperbolicDaily() {
      super(
          () -> new GeneralizedHyperbolic(-1.77, 49.4, -5.7, 0.0187, 0.001).withHorizon(1.0 / 250));
    }
  }

  @Nested
  class HyperbolicOfHighOrder extends Laws {
    HyperbolicOfHighOrder() {
      super(() -> new GeneralizedHyperbolic(30.3, 40, -5, 0.2));
    }
  }

  @Nested
  class HyperbolicOfVeryLowOrder extends Laws {
    HyperbolicOfVeryLowOrder() {
      super(() -> new GeneralizedHyperbolic(-150, 10, 1, 3));
    }

    /**
     * The exponent has 149 derivatives at the strip's ends, which no numerical test tells from all.
     */
    @Override
    protected boolean stripIsWidest() {
      return false;
    }
  }

  @Nested
  class MeixnerUsual extends Laws {
    MeixnerUsual() {
      super(() -> new Meixner(0.3, -1.5, 0.5, 0.1));
    }
  }

  @Nested
  class CgmyFinelyPeaked extends Laws {
    CgmyFinelyPeaked() {
      super(() -> new Cgmy(100, 5, 9, -2.5));
    }
  }

  @Nested
  class CgmyWithAtom extends Laws {
    CgmyWithAtom() {
      super(() -> new Cgmy(2, 5, 9, -0.5));
    }
  }

  @Nested
  class CgmyAtZero extends Laws {
    CgmyAtZero() {
      super(() -> new Cgmy(2, 5, 9, 0));
    }
  }

  @Nested
  class CgmyOfFiniteVariation extends Laws {
    CgmyOfFiniteVariation() {
      super(() -> new Cgmy(0.5, 2, 3.5, 0.5));
    }
  }

  @Nested
  class CgmyAtOne extends Laws {
    CgmyAtOne() {
      super(() -> new Cgmy(1, 5, 9, 1));
    }
  }

  @Nested
  class CgmyNearOne extends Laws {
    CgmyNearOne() {
      super(() -> new Cgmy(1, 5, 9, 0.9));
    }
  }

  @Nested
  class CgmyOfInfiniteVariation extends Laws {
    CgmyOfInfiniteVariation() {
      super(() -> new Cgmy(0.1, 2, 3.5, 1.5));
    }
  }

  @Nested
  class CgmyWithDiffusion extends Laws {
    CgmyWithDiffusion() {
      super(() -> new Cgmy(0.5, 2, 3.5, 0.5, 0.1));
    }
  }

  @Nested
  class BilateralGammaUsual extends Laws {
    BilateralGammaUsual() {
      super(() -> new BilateralGamma(8, 40, 3, 12));
    }
  }

  @Nested
  class StableWithForward extends Laws {
    StableWithForward() {
      super(() -> new Stable(1.5, -1, 0.2));
    }
  }

  @Nested
  class StableSkewed extends Laws {
    StableSkewed() {
      super(() -> new Stable(1.3, 0.4, 0.2));
    }
  }

  @Nested
  class StableFalling extends Laws {
    StableFalling() {
      super(() -> new Stable(0.6, -1, 0.2));
    }
  }

  @Nested
  class Cauchy extends Laws {
    Cauchy() {
      super(() -> new Stable(1, 0, 0.2));
    }
  }

  @Nested
  class StableAtOne extends Laws {
    StableAtOne() {
      super(() -> new Stable(1, -1, 0.2));
    }
  }

  @Nested
  class StableAtTwo extends Laws {
    StableAtTwo() {
      super(() -> new Stable(2, 0.3, 0.2));
    }
  }

  @Nested
  class MixtureOfAllShapes extends Laws {
    MixtureOfAllShapes() {
      super(() -> new JumpMixture(Collections.nCopies(17, 0.003)));
    }
  }

  @Nested
  class MixtureWithRises extends Laws {
    MixtureWithRises() {
      super(() -> new JumpMixture(Collections.nCopies(17, 0.003), 0.5, 1));
    }
  }

  @Nested
  class MixtureWithAtom extends Laws {
    MixtureWithAtom() {
      super(() -> JumpMixtureTest.only(3, 9, 14));
    }
  }

  @Nested
  class Sum extends Laws {
    Sum() {
      super(() -> new SumModel(List.of(new Nig(15, -5, 0.5, 0.1), new Kou(0, 3, 0.3, 25, 10))));
    }
  }

  @Nested
  class SumWithAtom extends Laws {
    SumWithAtom() {
      super(() -> new SumModel(List.of(new Merton(0, 2, -0.1, 0.2), new Kou(0, 3, 0.3, 25, 10))));
    }
  }

  @Nested
  class HyperbolicProper extends Laws {
    HyperbolicProper() {
      super(() -> new GeneralizedHyperbolic(1, 3, 2, 1));
    }
  }

  @Nested
  class NigClock extends Laws {
    NigClock() {
      super(() -> new BrownianClock(new Nig(15, -5, 0.5), -5));
    }
  }

  @Nested
  class CgmyClock extends Laws {
    CgmyClock() {
      super(() -> new BrownianClock(new Cgmy(0.1, 2, 3.5, 1.5), -0.75));
    }
  }

  @Nested
  class SymmetricCgmyClock extends Laws {
    SymmetricCgmyClock() {
      super(() -> new BrownianClock(new Cgmy(1, 5, 5, -0.5), 0));
    }
  }

  @Nested
  class MeixnerClock extends Laws {
    MeixnerClock() {
      super(() -> new BrownianClock(new Meixner(0.25, -1.5, 0.5), -6));
    }
  }
}
