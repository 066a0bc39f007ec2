import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.assembly.Saltus;
import dev.saltus.models.Stable;
import dev.saltus.pricers.fouriersampling.Parseval;
import java.util.List;
import java.util.Locale;

/**
 * The chance that two independent Cauchy variables of scale 10 both lie in (-1, 1), by the dual
 * form. It is (2 atan(0.1) / pi)^2 = 0.0040260, and drawing the variables themselves has a
 * deviation of 0.063 a sample.
 */
public final class DualForm {
  private DualForm() {}

  public static void main(String[] args) {
    RandomSource random =
        Saltus.create().catalog().create(RandomSource.class, Spec.of("random")).instance();
    CharacteristicFunction cauchy = new Stable(1, 0, 10).logReturn(1);
    Parseval chance = Parseval.dual(List.of(cauchy, cauchy), u -> box(u[0]) * box(u[1]));
    Parseval.Mean mean = chance.sample(random, 100_000, 1);
    System.out.printf(
        Locale.ROOT,
        "mean %.6f, deviation a sample %.5f%n",
        mean.estimate().value(),
        mean.sampleDeviation());
  }

  /** The cosine transform of the function that is 1 on (-1, 1). */
  private static double box(double u) {
    return u == 0 ? 2 : 2 * Math.sin(u) / u;
  }
}
