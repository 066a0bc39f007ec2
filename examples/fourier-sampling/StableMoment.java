import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.assembly.Saltus;
import dev.saltus.pricers.fouriersampling.Parseval;
import java.util.Locale;

/**
 * E[max(X, 0)^beta] under the symmetric 1.5-stable law, sampled in the Fourier domain. At beta =
 * alpha - 1 every sample has the same value.
 */
public final class StableMoment {
  private StableMoment() {}

  public static void main(String[] args) {
    RandomSource random =
        Saltus.create().catalog().create(RandomSource.class, Spec.of("random")).instance();
    for (double beta : new double[] {0.25, 0.5, 0.7}) {
      Parseval.Mean mean = Parseval.stablePositivePart(1.5, beta).sample(random, 100_000, 1);
      System.out.printf(
          Locale.ROOT,
          "beta %.2f: mean %.7f, deviation a sample %.4f%n",
          beta,
          mean.estimate().value(),
          mean.sampleDeviation());
    }
  }
}
