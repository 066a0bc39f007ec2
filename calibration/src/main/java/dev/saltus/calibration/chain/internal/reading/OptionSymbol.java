package dev.saltus.calibration.chain.internal.reading;

import dev.saltus.api.payoff.OptionType;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an option's symbol says of it.
 *
 * @param spelling how far the rest can be trusted
 */
public record OptionSymbol(
    String root, LocalDate expiry, OptionType type, double strike, Spelling spelling) {
  /** The families of symbols. */
  public enum Spelling {
    /** Of an option that is listed in the US. */
    LISTED,
    /** The same, but some vendors write its strike in thousandths and some do not. */
    UNPADDED,
    /** Of a European option on an index. */
    INDEX,
    /** Of a European option on a coin, which may be priced in that coin. */
    COIN
  }

  private static final int MAX_LENGTH = 80;
  private static final char NO_BREAK_SPACE = 0xA0;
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

  /** .SPX240621C4400 or SPX 240621C4400000: the standard one without its zeros. */
  private static final Pattern UNPADDED =
      Pattern.compile(
          "[.-]?" + ROOT + "[ _]*" + DAY + "(?<type>[CP])(?<strike>\\d{1,9}(?:\\.\\d+)?)");

  /** SPX 6/21/24 C4400, or AAPL US 06/21/24 P150 Equity: a terminal's, with the month first. */
  private static final Pattern SLASHED =
      Pattern.compile(
          ROOT
              + "(?: [A-Z]{2})? +(?<month>\\d\\d?)/(?<day>\\d\\d?)/(?:20)?(?<year>\\d\\d) +(?<type>[CP]) ?"
              + STRIKE
              + "(?: EQUITY|(?<index> INDEX))?");

  /** BTC-21JUN24-48000-C, or BTC-USD-240621-48000-C: those of exchanges of coins. */
  private static final Pattern DASHED =
      Pattern.compile(
          "(?<root>[A-Z]{2,6}(?:[-_]USD[CT]?)?)-(?<date>\\d\\d?[A-Z]{3}\\d\\d|\\d{6})-"
              + STRIKE
              + "-(?<type>[CP])");

  private static final DateTimeFormatter DASHED_DATE =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("[uuMMdd][dMMMuu]")
          .toFormatter(Locale.ENGLISH)
          .withResolverStyle(ResolverStyle.STRICT);

  /** Roots of index options with European exercise. Other listed US options are American. */
  private static final Pattern EUROPEAN =
      Pattern.compile("(SPX|XSP|NDX|XND|NQX|RUT|MRUT|RUI|VIX|DJX|XEO|MXEA|MXEF|NANOS)(W|P|Q|PM)?");

  public static Optional<OptionSymbol> parse(String text) {
    try {
      return text.length() > MAX_LENGTH
          ? Optional.empty()
          : match(text.toUpperCase(Locale.ROOT).replace(NO_BREAK_SPACE, ' '));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Optional<OptionSymbol> match(String text) {
    Matcher match = STANDARD.matcher(text);
    if (match.matches()) {
      return Optional.of(numbered(match, match.group("root"), 1000, Spelling.LISTED));
    }
    match = BARRED.matcher(text);
    if (match.matches()) {
      return Optional.of(
          numbered(match, match.group("root") + match.group("weekly"), 1, Spelling.LISTED));
    }
    match = LETTERED.matcher(text);
    if (match.matches()) {
      int letter = match.group("letter").charAt(0) - 'A';
      return Optional.of(
          new OptionSymbol(
              match.group("root"),
              day(match, letter % 12 + 1),
              letter < 12 ? OptionType.CALL : OptionType.PUT,
              Double.parseDouble(match.group("strike")),
              Spelling.LISTED));
    }
    match = UNPADDED.matcher(text);
    if (match.matches()) {
      return Optional.of(numbered(match, match.group("root"), 1, Spelling.UNPADDED));
    }
    match = SLASHED.matcher(text);
    if (match.matches()) {
      return Optional.of(
          numbered(
              match,
              match.group("root"),
              1,
              match.group("index") == null ? Spelling.LISTED : Spelling.INDEX));
    }
    match = DASHED.matcher(text);
    if (match.matches()) {
      return Optional.of(
          new OptionSymbol(
              match.group("root"),
              LocalDate.parse(match.group("date"), DASHED_DATE),
              type(match),
              Double.parseDouble(match.group("strike")),
              Spelling.COIN));
    }
    return Optional.empty();
  }

  private static OptionSymbol numbered(
      Matcher match, String root, int strikeUnits, Spelling spelling) {
    return new OptionSymbol(
        root,
        day(match, Integer.parseInt(match.group("month"))),
        type(match),
        Double.parseDouble(match.group("strike")) / strikeUnits,
        spelling);
  }

  private static OptionType type(Matcher match) {
    return match.group("type").equals("C") ? OptionType.CALL : OptionType.PUT;
  }

  private static LocalDate day(Matcher match, int month) {
    return LocalDate.of(
        2000 + Integer.parseInt(match.group("year")), month, Integer.parseInt(match.group("day")));
  }

  public OptionSymbol withType(OptionType other) {
    return new OptionSymbol(root, expiry, other, strike, spelling);
  }

  public boolean isAmerican() {
    return (spelling == Spelling.LISTED || spelling == Spelling.UNPADDED)
        && !EUROPEAN.matcher(root).matches();
  }
}
