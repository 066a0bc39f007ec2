package dev.saltus.calibration.chain.internal.cleaning;

import dev.saltus.api.Checks;
import dev.saltus.calibration.chain.internal.reading.ChainCalendar;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.HintedException;
import dev.saltus.formats.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The forward and the discount factor of each expiry: as given, or else by {@link Parity}. */
public final class ForwardEstimator {

  /** Credible rates run from well below any that was ever set, to those of high inflation. */
  private static final double LOWEST_RATE = -0.1;

  /** The highest credible rate. */
  public static final double HIGHEST_RATE = 0.6;

  /** An error in a log discount factor beyond this is no noise: the prices are in another unit. */
  public static final double ABSURD = 1;

  /**
   * The error in a log discount factor that quotes taken moments apart leave, however straight
   * their line. Over a week it is five points of the rate.
   */
  private static final double LEAST_ERROR = 0.001;

  /** A rate is determined if it is known this well, at two standard errors. */
  private static final double RATE_TOLERANCE = 0.02;

  /** The carry of the spot is the rate less a yield, so it overrules parity only beyond this. */
  private static final double USUAL_YIELD = 0.05;

  private final Given given;
  private final OptionalDouble spot;
  private final List<Parity> parities;
  private final Set<Message> warnings;
  private final OptionalDouble longestRate;

  /** What the user gave, each in place of what parity would. */
  public record Given(
      @Nullable Double rate,
      @Nullable Double dividend,
      @Nullable Double forward,
      @Nullable Double discount) {}

  /**
   * The forward and the discount factor of one expiry.
   *
   * @param rateDetermined whether the user or the quotes determine that factor
   */
  public record Terms(double forward, double discount, boolean rateDetermined) {}

  private record Discount(double factor, boolean determined) {}

  /** Prepares for the expiries of a chain; sentences on what is assumed go to {@code warnings}. */
  public ForwardEstimator(
      Given given, OptionalDouble spot, List<Parity> parities, Set<Message> warnings) {
    this.given = given;
    this.spot = spot;
    this.parities = parities;
    this.warnings = warnings;
    this.longestRate =
        parities.stream()
            .filter(ForwardEstimator::determinesRate)
            .max(Comparator.comparingDouble(Parity::time))
            .stream()
            .mapToDouble(ForwardEstimator::rate)
            .findFirst();
    if (parities.size() > 1 && (given.forward() != null || given.discount() != null)) {
      throw new HintedException(
          "forward",
          given.forward() != null ? Hint.FORWARD : Hint.DISCOUNT,
          " can describe one expiry only, but " + parities.size() + " are fitted; pick one with ",
          Hint.EXPIRIES,
          ", or put ",
          given.forward() != null ? Hint.DIVIDEND : Hint.RATE,
          " in its place");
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
  public Optional<Terms> of(Parity parity) {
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
    return terms(parity, discount(parity), forward, dividend);
  }

  /**
   * Returns the terms of an expiry whose prices were converted at a forward, and so show no rate.
   */
  public Optional<Terms> ofUndiscounted(Parity parity, double conversionForward) {
    Optional<Discount> known = givenDiscount(parity);
    if (known.isEmpty()) {
      warnings.add(
          Message.of(
              "Prices in units of the underlying do not determine the rate, so 0 is assumed; give ",
              Hint.RATE,
              " to set it."));
    }
    Double forward = given.forward();
    if (forward == null && given.dividend() == null) {
      // Such a call less its put is worth 1 − strike / forward of the underlying.
      double slope = parity.discount().orElse(1);
      forward = parity.isEmpty() || !(slope > 0) ? conversionForward : parity.forward(slope);
    }
    return terms(parity, known.orElse(new Discount(1, false)), forward, given.dividend());
  }

  /** Returns why no expiry has terms, and what would give them. */
  public Message whyNone() {
    if (given.forward() != null
        || given.dividend() != null
        || parities.stream().noneMatch(Parity::isEmpty)) {
      return Message.of(
          "put-call parity gives no credible forward and discount factor, so prices may not be in the strike's unit");
    }
    boolean rated = given.rate() != null || given.discount() != null;
    Message lacking =
        spot.isPresent()
            ? Message.of(rated ? Hint.DIVIDEND : Hint.RATE)
            : Message.of(Hint.SPOT, rated ? "" : Message.of(" and ", Hint.RATE));
    return Message.of(
        "nothing gives the forward, since put-call parity needs the prices of a call and a put on one strike; give ",
        lacking,
        parities.size() == 1 ? Message.of(", or ", Hint.FORWARD) : "");
  }

  private Optional<Terms> terms(
      Parity parity, Discount discount, @Nullable Double known, @Nullable Double dividend) {
    double forward =
        known != null
            ? known
            : dividend == null
                ? parity.forward(discount.factor)
                : spot.orElseThrow() * Math.exp(-dividend * parity.time()) / discount.factor;
    return forward > 0
            && Double.isFinite(forward)
            && discount.factor > 0
            && Double.isFinite(discount.factor)
        ? Optional.of(new Terms(forward, discount.factor, discount.determined))
        : Optional.empty();
  }

  private Optional<Discount> givenDiscount(Parity parity) {
    return Optional.ofNullable(given.discount())
        .or(() -> Optional.ofNullable(given.rate()).map(rate -> Math.exp(-rate * parity.time())))
        .map(factor -> new Discount(factor, true));
  }

  private Discount discount(Parity parity) {
    Optional<Discount> known = givenDiscount(parity);
    if (known.isPresent()) {
      compare(parity, known.get().factor);
      return known.get();
    }
    boolean credible = excess(parity) <= 0;
    if (determinesRate(parity)
        || (credible
            && longestRate.isPresent()
            && Math.abs(rate(parity) - longestRate.getAsDouble()) <= RATE_TOLERANCE)) {
      return new Discount(parity.discount().orElseThrow(), true);
    }
    if (longestRate.isPresent()) {
      return assumed(parity, longestRate.getAsDouble(), ", that of the longest expiry that does,");
    }
    OptionalDouble carried = carriedRate(parity);
    if (carried.isPresent()
        && (!credible || Math.abs(rate(parity) - carried.getAsDouble()) > USUAL_YIELD)) {
      return assumed(parity, carried.getAsDouble(), ", which carries the spot to the forward,");
    }
    return credible
        ? assumed(parity, rate(parity), ", which may be far off,")
        : assumed(parity, 0, "");
  }

  private Discount assumed(Parity parity, double rate, String origin) {
    long days = Math.round(parity.time() * ChainCalendar.DAYS_A_YEAR);
    String finding =
        parity.discount().orElse(0) > 0
            ? "Put-call parity does not determine the rate over "
                + days
                + (days == 1 ? " day" : " days")
                + ": at the expiry "
                + parity.expiry()
                + " it gives "
                + Checks.rounded(rate(parity))
                + ". A rate of "
            : "Where put-call parity does not determine the rate, one of ";
    warnings.add(
        Message.of(
            finding + Checks.rounded(rate) + origin + " is assumed; give ",
            Hint.RATE,
            " to set it."));
    return new Discount(Math.exp(-rate * parity.time()), false);
  }

  /** Warns of a given rate that would move prices by more than its tolerance over a year. */
  private void compare(Parity parity, double discount) {
    if (determinesRate(parity)
        && Math.abs(Math.log(parity.discount().orElseThrow() / discount))
            > RATE_TOLERANCE * Math.max(1, parity.time())) {
      warnings.add(
          Message.of(
              "On "
                  + parity.expiry()
                  + ", put-call parity gives a rate of "
                  + Checks.rounded(rate(parity))
                  + ", far from the one that was given and is used."));
    }
  }

  /**
   * Returns the rate at which the spot grows to the forward, unless a stale spot or a yield shows.
   */
  private OptionalDouble carriedRate(Parity parity) {
    if (spot.isEmpty() || parity.isEmpty()) {
      return OptionalDouble.empty();
    }
    double slope = parity.discount().orElse(1);
    double forward =
        Objects.requireNonNullElse(given.forward(), parity.forward(slope > 0 ? slope : 1));
    double rate =
        Math.log(forward / spot.getAsDouble()) / parity.time()
            + Objects.requireNonNullElse(given.dividend(), 0.0);
    return rate >= 0 && rate <= HIGHEST_RATE ? OptionalDouble.of(rate) : OptionalDouble.empty();
  }

  private static boolean determinesRate(Parity parity) {
    return excess(parity) <= 0
        && Math.max(LEAST_ERROR, 2 * parity.discountError()) <= RATE_TOLERANCE * parity.time();
  }

  private static double rate(Parity parity) {
    return -Math.log(parity.discount().orElseThrow()) / parity.time();
  }

  /** Returns how far the log of parity's discount factor lies beyond those of credible rates. */
  private static double excess(Parity parity) {
    double discount = parity.discount().orElse(0);
    if (!(discount > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double accrued = -Math.log(discount);
    return Math.max(LOWEST_RATE * parity.time() - accrued, accrued - HIGHEST_RATE * parity.time());
  }
}
