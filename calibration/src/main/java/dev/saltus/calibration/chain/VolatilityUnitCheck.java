package dev.saltus.calibration.chain;

import dev.saltus.api.Checks;
import dev.saltus.calibration.chain.ChainUnits.VolatilityUnit;
import dev.saltus.calibration.chain.ExpiryEvidence.Units;
import dev.saltus.calibration.chain.internal.reading.ChainCalendar;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Finds whether a file's volatilities are in percent, and holds them against its prices. */
final class VolatilityUnitCheck {
  /** Parity's forward gives a vendor's volatility within this factor, beyond the first week. */
  private static final double SAME_VOLATILITY = 1.25;

  private static final double WEEK = 7 / ChainCalendar.DAYS_A_YEAR;

  private final Listing listing;
  private final ChainEvidence evidence;
  private final List<ListedQuote> quotes;
  private final @Nullable VolatilityUnit given;
  private final List<Message> warnings;
  private final Table table;

  VolatilityUnitCheck(
      Listing listing,
      ChainEvidence evidence,
      List<ListedQuote> quotes,
      @Nullable VolatilityUnit given,
      List<Message> warnings) {
    this.listing = listing;
    this.evidence = evidence;
    this.quotes = quotes;
    this.given = given;
    this.warnings = warnings;
    this.table = listing.table();
  }

  boolean volatilitiesInPercent() {
    if (given != null) {
      return given == VolatilityUnit.PERCENT;
    }
    double usual =
        ExpiryEvidence.median(
                quotes.stream()
                    .filter(each -> !each.percentSign())
                    .mapToDouble(each -> each.quote().bid())
                    .filter(value -> value > 0))
            .orElse(0);
    String finding = "its volatilities are about " + Checks.rounded(usual);
    boolean headed =
        listing.fittedVolatilities().filter(column -> column.name().contains("%")).isPresent();
    boolean percent = usual > ChainEvidence.SURELY_PERCENT || (headed && usual > 1);
    if (percent) {
      warnings.add(
          Message.of(
              table.name() + ": " + finding + ", and were read as percentages; ",
              Hint.VOLATILITY_UNIT,
              " overrides that."));
    } else if (usual > ChainEvidence.PERHAPS_PERCENT) {
      if (listing.fittedVolatilities().isEmpty()) {
        throw table.error(
            Message.of(
                finding + ", which may be fractions or percentages; give ",
                Hint.VOLATILITY_UNIT,
                " fraction or ",
                Hint.VOLATILITY_UNIT,
                " percent"));
      }
      warnings.add(
          Message.of(
              table.name()
                  + ": "
                  + finding
                  + ", and were read as fractions, that is "
                  + Checks.rounded(100 * usual)
                  + "%; if they are percentages, give ",
              Hint.VOLATILITY_UNIT,
              " percent."));
    }
    return percent;
  }

  /** Warns of a disagreement that no unit explains, such as a wrong date gives. */
  void compareVolatilities(Units units) {
    OptionalDouble close =
        evidence.median(
            expiry ->
                expiry.hasParity() && expiry.expiry().time() >= WEEK
                    ? expiry.volatilityRatio(units, evidence.statedFactor())
                    : OptionalDouble.empty());
    double ratio = close.orElse(evidence.volatilityRatio(units).orElse(1));
    double tolerance = close.isPresent() ? SAME_VOLATILITY : ChainEvidence.SAME_UNITS;
    // Volatilities too low to be known for percentages by their size agree after all.
    if (!ExpiryEvidence.isNear(ratio, tolerance)
        && !ExpiryEvidence.isNear(100 * ratio, tolerance)) {
      warnings.add(
          Message.of(
              table.name()
                  + ": near the money, its prices imply "
                  + Checks.rounded(ratio)
                  + " times the volatilities that it lists. The prices are used; check the date of the quotes and the expiries."));
    }
  }
}
