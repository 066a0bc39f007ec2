package dev.saltus.calibration.chain.internal.reading;

import dev.saltus.api.payoff.OptionType;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an option's symbol says of it. */
public record OptionSymbol(String root, LocalDate expiry, OptionType type, double strike) {
  private static final int MAX_LENGTH = 80;
  private static final String ROOT = "(?<root>[A-Z][A-Z0-9.]{0,9}?)";
  private static final String DAY = "(?<year>\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)";
  private static final String STRIKE = "(?<strike>\\d{1,7}(?:\\.\\d+)?)";

  /** SPX201218C03400000: the standard one, with the strike in thousandths. */
  private static final Pattern STANDARD =
      Pattern.compile("(?:O:)?" + ROOT + " *" + DAY + "(?<type>[CP])(?<strike>\\d{8})(?:-\\w)?");

  /** SPY|20210115|300.00C: Barchart's, with a W before the type for a weekly. */
  private static final Pattern BARRED =
      Pattern.compile(
          "[$^]?" + ROOT + "\\|20" + DAY + "\\|" + STRIKE + "(?<weekly>W?)(?<type>[CP])");

  /** 18 Dec 2700.00 (SPX1821L2700): CBOE's older one, with A to L for calls and M to X for puts. */
  private static final Pattern LETTERED =
      Pattern.compile(
          ".* "
              + STRIKE
              + " \\("
              + ROOT
              + "(?<year>\\d\\d)(?<day>\\d\\d)(?<letter>[A-X])[\\d.]+(?:-\\w)?\\)");

  /** Roots of index options with European exercise. Other listed US options are American. */
  private static final Pattern EUROPEAN =
      Pattern.compile("(SPX|XSP|NDX|XND|NQX|RUT|MRUT|RUI|VIX|DJX|XEO|MXEA|MXEF|NANOS)(W|P|Q|PM)?");

  public static Optional<OptionSymbol> parse(String text) {
    try {
      return text.length() > MAX_LENGTH ? Optional.empty() : match(text.toUpperCase(Locale.ROOT));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Optional<OptionSymbol> match(String text) {
    Matcher match = STANDARD.matcher(text);
    if (match.matches()) {
      return Optional.of(numbered(match, match.group("root"), 1000));
    }
    match = BARRED.matcher(text);
    if (match.matches()) {
      return Optional.of(numbered(match, match.group("root") + match.group("weekly"), 1));
    }
    match = LETTERED.matcher(text);
    if (match.matches()) {
      int letter = match.group("letter").charAt(0) - 'A';
      return Optional.of(
          new OptionSymbol(
              match.group("root"),
              day(match, letter % 12 + 1),
              letter < 12 ? OptionType.CALL : OptionType.PUT,
              Double.parseDouble(match.group("strike"))));
    }
    return Optional.empty();
  }

  private static OptionSymbol numbered(Matcher match, String root, int strikeUnits) {
    return new OptionSymbol(
        root,
        day(match, Integer.parseInt(match.group("month"))),
        match.group("type").equals("C") ? OptionType.CALL : OptionType.PUT,
        Double.parseDouble(match.group("strike")) / strikeUnits);
  }

  private static LocalDate day(Matcher match, int month) {
    return LocalDate.of(
        2000 + Integer.parseInt(match.group("year")), month, Integer.parseInt(match.group("day")));
  }

  public boolean isAmerican() {
    return !EUROPEAN.matcher(root).matches();
  }
}
