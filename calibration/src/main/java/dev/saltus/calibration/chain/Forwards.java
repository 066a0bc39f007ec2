package dev.saltus.calibration.chain;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The forward and the discount factor of each expiry: as given, or else by {@link Parity}. */
final class Forwards {
  private static final double LOWEST_RATE = -0.1;
  private static final double HIGHEST_RATE = 0.6;

  /** The error in a log discount factor that noise explains, however short the expiry. */
  private static final double NOISE = 0.005;

  /** An error beyond this is no noise: the columns do not hold prices in the strikes' unit. */
  private static final double ABSURD = 1;

  private final Carry carry;
  private final OptionalDouble spot;
  private final Map<Expiry, Parity> parities;
  private final Set<String> warnings;

  record Terms(double forward, double discount) {}

  /** Prepares for the expiries of a chain; sentences on what is assumed go to {@code warnings}. */
  Forwards(Carry carry, OptionalDouble spot, Map<Expiry, Parity> parities, Set<String> warnings) {
    this.carry = carry;
    this.spot = spot;
    this.parities = parities;
    this.warnings = warnings;
    if (parities.size() > 1 && (carry.forward() != null || carry.discount() != null)) {
      throw new InvalidInputException(
          "forward",
          "--forward and --discount describe one expiry, but "
              + parities.size()
              + " are fitted; pick one with --expiry, or give --spot, --rate and --dividend");
    }
    if (carry.dividend() != null && spot.isEmpty()) {
      throw new InvalidInputException(
          "dividend", "--dividend sets the forwards from the spot price; give --spot too");
    }
  }

  Optional<Terms> of(Expiry expiry) {
    Parity parity = Objects.requireNonNull(parities.get(expiry));
    Double forward = carry.forward();
    Double dividend = carry.dividend();
    if (forward == null && dividend == null && parity.isEmpty()) {
      if (spot.isEmpty()
          || (carry.rate() == null && carry.discount() == null)
          || parities.values().stream().anyMatch(other -> !other.isEmpty())) {
        return Optional.empty();
      }
      warnings.add(
          "No strike has both a call and a put, so the forwards assume no dividend; give --dividend if there is one.");
      dividend = 0.0;
    }
    if (excess(expiry, parity) > ABSURD && parity.discount().isPresent()) {
      warnings.add(
          "On "
              + expiry
              + ", put-call parity gives a discount factor of "
              + Checks.rounded(parity.discount().getAsDouble())
              + ", so the expiry is left out; are prices and strikes in the same unit?");
      return Optional.empty();
    }
    double discount = discount(expiry, parity);
    if (forward == null) {
      forward =
          dividend == null
              ? parity.forward(discount)
              : spot.orElseThrow() * Math.exp(-dividend * expiry.time()) / discount;
    }
    return forward > 0 && Double.isFinite(forward) && discount > 0
        ? Optional.of(new Terms(forward, discount))
        : Optional.empty();
  }

  private double discount(Expiry expiry, Parity parity) {
    Double discount = carry.discount();
    Double rate = carry.rate();
    if (discount != null) {
      return discount;
    }
    if (rate != null) {
      return Math.exp(-rate * expiry.time());
    }
    if (excess(expiry, parity) <= NOISE) {
      return parity.discount().orElseThrow();
    }
    double borrowed =
        parities.entrySet().stream()
            .filter(other -> excess(other.getKey(), other.getValue()) <= NOISE)
            .max(Comparator.comparingDouble(other -> other.getKey().time()))
            .map(
                other ->
                    -Math.log(other.getValue().discount().orElseThrow()) / other.getKey().time())
            .orElse(0.0);
    warnings.add(
        "Where put-call parity gives no credible discount factor, a rate of "
            + Checks.rounded(borrowed)
            + " is assumed; give --rate to set it.");
    return Math.exp(-borrowed * expiry.time());
  }

  /** Returns how far the log of parity's discount factor lies beyond those of credible rates. */
  private static double excess(Expiry expiry, Parity parity) {
    double discount = parity.discount().orElse(0);
    if (!(discount > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double accrued = -Math.log(discount);
    return Math.max(LOWEST_RATE * expiry.time() - accrued, accrued - HIGHEST_RATE * expiry.time());
  }
}
