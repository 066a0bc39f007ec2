package dev.saltus.calibration.history;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.calibration.ModelFamily;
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
  /** Copies the lists. */
  public Ranking {
    fits = List.copyOf(fits);
    failures = List.copyOf(failures);
  }

  /**
   * Fits each family.
   *
   * @throws InvalidInputException if one is not a family of Lévy models
   * @throws PricingException if none can be fitted
   */
  public static Ranking of(List<ModelFamily> families, Returns returns) {
    Checks.require(!families.isEmpty(), "model", "none", "name at least one type");
    List<LikelihoodSearch> searches =
        families.stream().map(family -> new LikelihoodSearch(family, returns)).toList();
    List<ReturnFit> fits = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (LikelihoodSearch search : searches) {
      try {
        fits.add(search.run());
      } catch (PricingException e) {
        failures.add(Objects.requireNonNull(e.getMessage()));
      }
    }
    if (fits.isEmpty()) {
      throw new PricingException(String.join("; ", failures));
    }
    fits.sort(Comparator.comparingDouble(ReturnFit::aic));
    return new Ranking(fits, failures);
  }

  /** Returns the fit with the lowest AIC. */
  public ReturnFit best() {
    return fits.get(0);
  }
}
