package dev.saltus.calibration.chain.internal.cleaning;

import dev.saltus.api.Checks;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.HintedException;
import dev.saltus.formats.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The forward and the discount factor of each expiry: as given, or else by {@link PutCallParity}.
 */
public final class ForwardEstimator {

  /** Credible rates run from well below any that was ever set, to those of high inflation. */
  private static final double LOWEST_RATE = -0.1;

  private static final double HIGHEST_RATE = 0.6;

  /** The error in a log discount factor that noise explains, however short the expiry. */
  private static final double NOISE = 0.005;

  /** An error beyond this is no noise: the columns do not hold prices in the strikes' unit. */
  private static final double ABSURD = 1;

  private final Given given;
  private final OptionalDouble spot;
  private final List<PutCallParity> parities;
  private final Set<Message> warnings;

  /** What the user gave, each in place of what parity would. */
  public record Given(
      @Nullable Double rate,
      @Nullable Double dividend,
      @Nullable Double forward,
      @Nullable Double discount) {}

  /** The forward and the discount factor of one expiry. */
  public record Terms(double forward, double discount) {}

  /** Prepares for the expiries of a chain; sentences on what is assumed go to {@code warnings}. */
  public ForwardEstimator(
      Given given, OptionalDouble spot, List<PutCallParity> parities, Set<Message> warnings) {
    this.given = given;
    this.spot = spot;
    this.parities = parities;
    this.warnings = warnings;
    if (parities.size() > 1 && (given.forward() != null || given.discount() != null)) {
      throw new HintedException(
          "forward",
          Hint.FORWARD,
          " and ",
          Hint.DISCOUNT,
          " describe one expiry, but " + parities.size() + " are fitted; pick one with ",
          Hint.EXPIRIES,
          ", or give ",
          Hint.SPOT,
          ", ",
          Hint.RATE,
          " and ",
          Hint.DIVIDEND);
    }
    if (given.dividend() != null && spot.isEmpty()) {
      throw new HintedException(
          "dividend",
          Hint.DIVIDEND,
          " sets the forwards from the spot price; give ",
          Hint.SPOT,
          " too");
    }
  }

  /** Returns the terms of one of the expiries, if anything gives them. */
  public Optional<Terms> of(PutCallParity parity) {
    Double forward = given.forward();
    Double dividend = given.dividend();
    if (forward == null && dividend == null && parity.isEmpty()) {
      if (spot.isEmpty()
          || (given.rate() == null && given.discount() == null)
          || parities.stream().anyMatch(other -> !other.isEmpty())) {
        return Optional.empty();
      }
      warnings.add(
          Message.of(
              "No strike has both a call and a put, so the forwards assume no dividend; give ",
              Hint.DIVIDEND,
              " if there is one."));
      dividend = 0.0;
    }
    if (excess(parity) > ABSURD && parity.discount().isPresent()) {
      warnings.add(
          Message.of(
              "On "
                  + parity.expiry()
                  + ", put-call parity gives a discount factor of "
                  + Checks.rounded(parity.discount().getAsDouble())
                  + ", so the expiry is left out; are prices and strikes in the same unit?"));
      return Optional.empty();
    }
    double discount = discount(parity);
    if (forward == null) {
      forward =
          dividend == null
              ? parity.forward(discount)
              : spot.orElseThrow() * Math.exp(-dividend * parity.time()) / discount;
    }
    return forward > 0 && Double.isFinite(forward) && discount > 0
        ? Optional.of(new Terms(forward, discount))
        : Optional.empty();
  }

  private double discount(PutCallParity parity) {
    Double discount = given.discount();
    Double rate = given.rate();
    if (discount != null) {
      return discount;
    }
    if (rate != null) {
      return Math.exp(-rate * parity.time());
    }
    if (excess(parity) <= NOISE) {
      return parity.discount().orElseThrow();
    }
    double borrowed =
        parities.stream()
            .filter(other -> excess(other) <= NOISE)
            .max(Comparator.comparingDouble(PutCallParity::time))
            .map(other -> -Math.log(other.discount().orElseThrow()) / other.time())
            .orElse(0.0);
    warnings.add(
        Message.of(
            "Where put-call parity gives no credible discount factor, a rate of "
                + Checks.rounded(borrowed)
                + " is assumed; give ",
            Hint.RATE,
            " to set it."));
    return Math.exp(-borrowed * parity.time());
  }

  /** Returns how far the log of parity's discount factor lies beyond those of credible rates. */
  private static double excess(PutCallParity parity) {
    double discount = parity.discount().orElse(0);
    if (!(discount > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double accrued = -Math.log(discount);
    return Math.max(LOWEST_RATE * parity.time() - accrued, accrued - HIGHEST_RATE * parity.time());
  }
}
