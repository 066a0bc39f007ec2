package dev.saltus.variancereduction.internal;

import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.Valuation;
import java.util.Collections;
import java.util.Optional;

/** Recognises the contracts that a smoothing of barriers serves. */
public final class Corridors {
  private Corridors() {}

  /** Returns a contract's corridor; a digital has one without levels. */
  public static Optional<Corridor> of(Valuation valuation) {
    Trait form = valuation.payoff().exactForm().orElse(null);
    if (form instanceof Terminal terminal
        && terminal.profile().legs().stream().anyMatch(Profile.Leg::digital)) {
      int dates = valuation.schedule().size();
      return Optional.of(
          new Corridor(
              Collections.nCopies(dates, 0.0),
              Collections.nCopies(dates, Double.POSITIVE_INFINITY),
              terminal.profile(),
              Profile.ZERO,
              0));
    }
    return form instanceof Corridor corridor ? Optional.of(corridor) : Optional.empty();
  }
}
