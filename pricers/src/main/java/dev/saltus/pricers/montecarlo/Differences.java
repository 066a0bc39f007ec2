package dev.saltus.pricers.montecarlo;

import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.internal.Scenarios;
import dev.saltus.pricers.internal.Stencil;
import java.util.List;

/**
 * The differences on common random numbers that one run estimates beside the price.
 *
 * @param kind which they are, by which another machine rebuilds them
 */
record Differences(Differences.Kind kind, List<Stencil> stencils, Scenarios scenarios) {
  /** None, the Greeks, or their errors of differencing. */
  enum Kind {
    NONE,
    GREEKS,
    ERRORS
  }

  static Differences none(Workspace workspace) {
    return of(Kind.NONE, workspace);
  }

  static Differences of(Kind kind, Workspace workspace) {
    Valuation valuation = workspace.valuation();
    // The bias goes with the square of the step and gamma's noise against it, so a tighter
    // tolerance, with its larger sample, gets a shorter step.
    double relative =
        workspace.settings().goal().paths().isPresent()
            ? 1e-5
            : workspace.tolerance() / valuation.scale();
    double share = Math.max(0.002, Math.min(0.02, Math.sqrt(20 * relative)));
    SpotBreaks breaks = new SpotBreaks(valuation);
    List<Stencil> stencils =
        kind == Kind.NONE
            ? List.of()
            : workspace.request().sensitivities().stream()
                .map(sensitivity -> Stencil.of(sensitivity, valuation, share).within(breaks::allow))
                .toList();
    return new Differences(
        kind,
        stencils,
        kind == Kind.ERRORS
            ? Scenarios.ofErrors(valuation, stencils)
            : Scenarios.of(valuation, stencils));
  }
}
