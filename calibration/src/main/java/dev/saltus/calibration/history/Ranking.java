package dev.saltus.calibration.history;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.history.LikelihoodSearch.SpikeException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Several models fitted to the same returns.
 *
 * @param fits at least one, the lowest {@linkplain ReturnFit#aic AIC} first
 * @param failures a sentence for each family that could not be fitted
 */
public record Ranking(List<ReturnFit> fits, List<String> failures) {
  /** The share of zeros from which they are worth a word. */
  private static final double MANY_ZEROS = 0.01;

  /** Copies the lists. */
  public Ranking {
    fits = List.copyOf(fits);
    failures = List.copyOf(failures);
  }

  /**
   * Fits each family. Returns that one of them must leave out are left out for all, so that the
   * likelihoods compare.
   *
   * @throws PricingException if no family can be fitted
   */
  public static Ranking of(List<ModelFamily> families, Returns returns) {
    Checks.require(!families.isEmpty(), "model", "none", "name at least one type");
    try {
      return attempt(families, returns, zeros(returns), true);
    } catch (SpikeException spike) {
      String warning =
          spike.getMessage()
              + ", so those "
              + returns.count(spike.value())
              + " returns of "
              + returns.name()
              + " are left out.";
      return attempt(families, returns.without(spike.value()), List.of(warning), false);
    }
  }

  /** Returns the fit with the lowest AIC. */
  public ReturnFit best() {
    return fits.get(0);
  }

  private static Ranking attempt(
      List<ModelFamily> families, Returns returns, List<String> warnings, boolean mayRetry) {
    List<LikelihoodSearch> searches =
        families.stream().map(family -> new LikelihoodSearch(family, returns)).toList();
    List<ReturnFit> fits = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (LikelihoodSearch search : searches) {
      try {
        fits.add(search.run().withWarnings(warnings));
      } catch (PricingException e) {
        if (mayRetry && e instanceof SpikeException) {
          throw e;
        }
        failures.add(Objects.requireNonNull(e.getMessage()));
      }
    }
    if (fits.isEmpty()) {
      throw new PricingException(String.join("; ", failures));
    }
    fits.sort(Comparator.comparingDouble(ReturnFit::aic));
    return new Ranking(fits, failures);
  }

  private static List<String> zeros(Returns returns) {
    int zeros = returns.count(0);
    return zeros > 1 && zeros >= MANY_ZEROS * returns.size()
        ? List.of(
            zeros
                + " of the "
                + returns.size()
                + " returns of "
                + returns.name()
                + " are exactly 0, which sharpens the fitted peak; if they are holidays, give --drop-zeros.")
        : List.of();
  }
}
