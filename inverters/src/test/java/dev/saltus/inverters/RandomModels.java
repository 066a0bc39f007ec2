package dev.saltus.inverters;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LevyModel;
import dev.saltus.models.BilateralGamma;
import dev.saltus.models.BlackScholes;
import dev.saltus.models.Cgmy;
import dev.saltus.models.GeneralizedHyperbolic;
import dev.saltus.models.Kou;
import dev.saltus.models.Meixner;
import dev.saltus.models.Merton;
import dev.saltus.models.Nig;
import dev.saltus.models.Stable;
import dev.saltus.models.SumModel;
import dev.saltus.models.VarianceGamma;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Every built-in Lévy model, with realistic parameters drawn from a seed. */
final class RandomModels {
  private final SplittableRandom random;

  private RandomModels(long seed) {
    this.random = new SplittableRandom(seed);
  }

  /** A model, and a step from 1/2000 to 10 years. */
  record Step(LevyModel model, double time) {
    CharacteristicFunction law() {
      return model.logReturn(time);
    }
  }

  /** Returns this many steps, taking the kinds of model in turn. */
  static List<Step> steps(int count, long seed) {
    RandomModels models = new RandomModels(seed);
    return IntStream.range(0, count)
        .mapToObj(i -> new Step(models.model(i % 12), models.scale(5e-4, 10)))
        .toList();
  }

  private LevyModel model(int kind) {
    double alpha = scale(3, 100);
    return switch (kind) {
      case 0 -> new BlackScholes(scale(0.01, 1));
      case 1 -> new Merton(diffusion(), scale(0.1, 20), between(-0.3, 0.1), scale(0.02, 0.3));
      case 2 -> new Kou(diffusion(), scale(0.1, 20), between(0, 1), scale(2, 50), scale(2, 50));
      case 3 -> new VarianceGamma(scale(0.05, 0.5), scale(0.02, 1), between(-0.4, 0.2));
      case 4 -> new Nig(alpha, alpha * between(-0.9, 0.5), scale(0.05, 3));
      case 5 ->
          new GeneralizedHyperbolic(
              between(-4, 4), alpha, alpha * between(-0.9, 0.5), scale(0.02, 3));
      case 6 -> new Meixner(scale(0.03, 1), between(-2.5, 1), scale(0.1, 10));
      case 7 -> new Cgmy(scale(0.02, 5), scale(1, 60), 1 + scale(0.05, 60), between(-1.5, 0.5));
      case 8 -> new Cgmy(scale(0.02, 1), scale(1, 60), 1 + scale(0.05, 60), between(0.5, 1.9));
      case 9 -> new BilateralGamma(scale(0.3, 100), scale(4, 100), scale(0.3, 100), scale(3, 100));
      case 10 ->
          new Stable(between(0.6, 2), random.nextBoolean() ? -1 : between(-1, 1), scale(0.03, 0.5));
      default -> new SumModel(List.of(model(random.nextInt(10)), model(random.nextInt(10))));
    };
  }

  private double diffusion() {
    return random.nextInt(3) == 0 ? 0 : scale(0.03, 0.4);
  }

  private double between(double low, double high) {
    return random.nextDouble(low, high);
  }

  private double scale(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
