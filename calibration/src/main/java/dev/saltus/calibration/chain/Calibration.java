package dev.saltus.calibration.chain;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.ParameterEstimate;
import dev.saltus.formats.text.Warnings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A model fitted to option quotes by least squares in implied volatility.
 *
 * @param model in job syntax; its parameters are yearly and risk-neutral
 * @param parameters with standard errors that take the residuals for independent noise
 * @param slices the fit on each expiry
 * @param warnings sentences on the fit; those on the quotes are the surface's
 */
public record Calibration(
    Spec model, List<ParameterEstimate> parameters, List<SliceFit> slices, List<String> warnings) {
  /** A fit is far off if it misses by this many half-spreads, so that few prices can be inside. */
  private static final double FAR_HALF_SPREADS = 3;

  /** However narrow the spreads, a miss below a quarter of a point is not far. */
  private static final double FAR_WITH_SPREADS = 0.0025;

  /** Single prices may be stale by a point. */
  private static final double FAR_WITHOUT_SPREADS = 0.01;

  /** Copies the lists. */
  public Calibration {
    parameters = List.copyOf(parameters);
    slices = List.copyOf(slices);
    warnings = Warnings.copyOf(warnings);
  }

  /**
   * Fits a family of models of one asset, as {@link Calibrator#DEFAULT} does.
   *
   * @throws InvalidInputException if there are fewer quotes than free parameters, or the fixed ones
   *     allow no model
   * @throws PricingException if none of the family's typical models prices the quotes
   */
  public static Calibration of(ModelFamily family, Surface surface) {
    return Calibrator.DEFAULT.fit(family, surface);
  }

  /** Returns the number of quotes that were fitted. */
  public int quotes() {
    return slices.stream().mapToInt(fit -> fit.volatilities().size()).sum();
  }

  /** Returns the root mean square error in implied volatility; 0.01 is one point. */
  public double volatilityRmse() {
    return SliceFit.rootMeanSquare(slices.stream().flatMapToDouble(SliceFit::errors));
  }

  /**
   * Returns a sentence that the fit is far outside the spreads, if it is. It outranks any warning.
   */
  public Optional<String> misfit() {
    double halfSpread =
        ExpiryEvidence.median(
                slices.stream()
                    .flatMap(fit -> fit.slice().points().stream())
                    .mapToDouble(point -> (point.ask() - point.bid()) / 2))
            .orElseThrow();
    double error = volatilityRmse();
    if (error
        <= (halfSpread > 0
            ? Math.max(FAR_HALF_SPREADS * halfSpread, FAR_WITH_SPREADS)
            : FAR_WITHOUT_SPREADS)) {
      return Optional.empty();
    }
    String miss = "it misses by " + Checks.rounded(100 * error) + " volatility points";
    return Optional.of(
        (halfSpread > 0
                ? "The fit is far outside the spreads: "
                    + miss
                    + " where half a spread is "
                    + Checks.rounded(100 * halfSpread)
                    + ", and "
                    + Math.round(100 * insideSpread().orElseThrow())
                    + "% of its prices are between bid and ask."
                : "The fit is far from the quotes: " + miss + ".")
            + " Prices under this model will not match the market.");
  }

  /** Returns the size of the largest error in implied volatility. */
  public double largestError() {
    return slices.stream().flatMapToDouble(SliceFit::errors).map(Math::abs).max().orElseThrow();
  }

  /**
   * Returns the share of the model's prices that lie between bid and ask, if the quotes have any.
   */
  public OptionalDouble insideSpread() {
    boolean spreads =
        slices.stream()
            .flatMap(fit -> fit.slice().points().stream())
            .anyMatch(point -> point.ask() > point.bid());
    return spreads
        ? OptionalDouble.of(
            (double) slices.stream().mapToInt(SliceFit::insideSpread).sum() / quotes())
        : OptionalDouble.empty();
  }
}
