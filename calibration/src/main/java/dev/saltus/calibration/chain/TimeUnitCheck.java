package dev.saltus.calibration.chain;

import dev.saltus.api.Checks;
import dev.saltus.calibration.chain.ExpiryEvidence.Units;
import dev.saltus.calibration.chain.internal.cleaning.ForwardEstimator;
import dev.saltus.calibration.chain.internal.reading.ChainCalendar;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Finds whether a column of times that names no unit counts years or days. */
final class TimeUnitCheck {
  /**
   * Times are calendar days if that gives the file's volatilities this well; trading days miss by
   * 1.2.
   */
  private static final double SAME_DAY_COUNT = 1.1;

  /** A volatility below this is rare, and together with times beyond a few years unheard of. */
  private static final double LOW_VOLATILITY = 0.08;

  /** Times beyond this may not be years if they are whole, and beyond the next in any case. */
  private static final double FEW_YEARS = 5;

  private static final double MANY_YEARS = 12;

  /** Days that are read as years bring any rate below this. */
  private static final double NO_RATE = ForwardEstimator.HIGHEST_RATE / ChainCalendar.DAYS_A_YEAR;

  /** Parity's noise does not take a discount factor this far below 1. */
  private static final double CLEAR_DISCOUNT = 0.005;

  /** Expiries on different days lie at least so many days apart, whatever their hours. */
  private static final double NEXT_DAY = 0.7;

  /** Times in days whose gaps are whole to within this expire at the same hour. */
  private static final double SAME_HOUR = 0.002;

  private final Listing listing;
  private final ChainEvidence evidence;
  private final List<Message> warnings;
  private final Table table;

  TimeUnitCheck(Listing listing, ChainEvidence evidence, List<Message> warnings) {
    this.listing = listing;
    this.evidence = evidence;
    this.warnings = warnings;
    this.table = listing.table();
  }

  /**
   * Nothing but the file's own volatilities can show that times are days, and not weeks or months.
   */
  boolean timesCountDays(Units units) {
    if (listing.presumedYears().isEmpty()) {
      return false;
    }
    Column column = listing.presumedYears().get();
    double ratio = evidence.volatilityRatio(units).orElse(0);
    if (ExpiryEvidence.isNear(ratio * ChainEvidence.DAYS_AS_YEARS, SAME_DAY_COUNT)) {
      warnings.add(
          Message.of(
              table.name()
                  + ": its column "
                  + column.label()
                  + " was read in days, as only those give its own implied volatilities."));
      return true;
    }
    double[] times = evidence.expiries().keySet().stream().mapToDouble(Expiry::time).toArray();
    double longest = times[times.length - 1];
    boolean whole = Arrays.stream(times).allMatch(time -> time == Math.rint(time));
    double volatility = evidence.volatility(units).orElse(1);
    boolean vouched =
        column.key().contains("year") || ExpiryEvidence.isNear(ratio, ChainEvidence.SAME_UNITS);
    Message choice =
        Message.of(Hint.CHAIN_COLUMNS, " days=NAME or ", Hint.CHAIN_COLUMNS, " years=NAME");
    String doubt =
        "its column "
            + column.label()
            + " may not count years, but days: it runs to "
            + Checks.rounded(longest)
            + (volatility < LOW_VOLATILITY
                ? ", and in years the prices imply a volatility of only "
                    + Checks.rounded(volatility)
                : "")
            + "; give ";
    if (longest > ChainCalendar.MAX_YEARS
        || (!vouched && ((whole && longest > FEW_YEARS) || !mayBeYears(times, units)))) {
      throw table.error(Message.of(doubt, choice));
    }
    if (!vouched
        && (volatility < (longest > 1 ? LOW_VOLATILITY : 2 * ChainEvidence.LEAST_VOLATILITY)
            || longest > (evidence.volatility(units).isEmpty() ? FEW_YEARS : MANY_YEARS))) {
      warnings.add(Message.of(table.name() + ": " + doubt, choice, "."));
    }
    return false;
  }

  /** Returns whether some market, if only a calm or a long one, has these rising times as years. */
  private boolean mayBeYears(double[] times, Units units) {
    double shortest = times[0];
    double longest = times[times.length - 1];
    double volatility = evidence.volatility(units).orElse(1);
    double[] gaps =
        IntStream.range(1, times.length).mapToDouble(i -> times[i] - times[i - 1]).toArray();
    if (evidence.live().anyMatch(expiry -> expiry.discount(units).orElse(1) < 1 - CLEAR_DISCOUNT)
        && rate(units).orElse(0) >= NO_RATE) {
      return true;
    }
    if (longest > FEW_YEARS) {
      boolean likeDays =
          shortest > FEW_YEARS
              || Arrays.stream(gaps).allMatch(gap -> Math.abs(gap - Math.rint(gap)) < SAME_HOUR);
      return volatility >= LOW_VOLATILITY && (longest <= MANY_YEARS || !likeDays);
    }
    if (longest < 1 || Arrays.stream(gaps).anyMatch(gap -> gap < NEXT_DAY)) {
      return true;
    }
    return volatility
        >= (shortest > 1 && rate(units).orElse(1) < NO_RATE
            ? LOW_VOLATILITY
            : ChainEvidence.LEAST_VOLATILITY);
  }

  /** Returns the size of parity's usual rate, if times are years. */
  private OptionalDouble rate(Units units) {
    return evidence.median(
        expiry ->
            expiry.discount(units).stream()
                .map(discount -> Math.abs(Math.log(discount)) / expiry.expiry().time())
                .findFirst());
  }
}
