package dev.saltus.formats.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** What a cell's style makes of its number. A style's rounding is never applied. */
enum CellFormat {
  NUMBER,
  PERCENT,
  /** A count of days, with the time of day as its fraction. */
  DATE;

  /** The most styles and format codes that Excel allows. */
  private static final int MAX_STYLES = 65_536;

  private static final int MAX_CODE_LENGTH = 255;

  /** The serial number of the year 10000. */
  private static final int END_OF_CALENDAR = 2_958_466;

  /** Excel counts a 29 February 1900, so the days before this one are shifted. */
  private static final int MARCH_1900 = 61;

  private static final int MAX_PLAIN_DIGITS = 40;
  private static final double MILLIS_A_DAY = 86_400_000;

  /** Quoted words, escaped and padding characters, colours and locales. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]");

  private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  /** Returns the format of each style, in the order by which cells refer to them. */
  static List<CellFormat> ofStyles(XmlCursor xml) {
    Map<Integer, CellFormat> custom = new HashMap<>();
    List<CellFormat> styles = new ArrayList<>();
    while (xml.next(0)) {
      if (!xml.is("numFmts") && !xml.is("cellXfs")) {
        continue;
      }
      for (int list = xml.depth(); xml.next(list); ) {
        String id = xml.attribute("numFmtId");
        int number = id.isEmpty() ? 0 : xml.whole(id);
        if (xml.is("numFmt")) {
          custom.put(number, ofCode(xml.attribute("formatCode")));
        } else if (xml.is("xf")) {
          styles.add(custom.getOrDefault(number, builtIn(number)));
        }
        if (Math.max(custom.size(), styles.size()) > MAX_STYLES) {
          throw xml.damaged();
        }
      }
    }
    return styles;
  }

  /** From 27 to 36 and from 50 to 58 lie the dates of East Asian editions. */
  private static CellFormat builtIn(int id) {
    boolean date =
        (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58);
    return date ? DATE : id == 9 || id == 10 ? PERCENT : NUMBER;
  }

  private static CellFormat ofCode(String code) {
    String bare =
        LITERALS
            .matcher(code.substring(0, Math.min(code.length(), MAX_CODE_LENGTH)))
            .replaceAll("")
            .toLowerCase(Locale.ROOT);
    if (bare.contains("%")) {
      return PERCENT;
    }
    boolean hasDigits = bare.replaceAll("s\\.0+", "s").matches(".*([0#?]|general|standard).*");
    return !hasDigits && bare.matches(".*[ymdhs].*") ? DATE : NUMBER;
  }

  /** Spells a finite value so that a table reads it in one way only. */
  String spell(double value, boolean from1904) {
    if (this == DATE && value >= 0 && value < END_OF_CALENDAR) {
      return date(value, from1904);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    return this == PERCENT ? decimal(exact.scaleByPowerOfTen(2)) + "%" : decimal(exact);
  }

  private static String decimal(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    String text =
        Math.abs(shortest.scale()) > MAX_PLAIN_DIGITS
            ? shortest.toString()
            : shortest.toPlainString();
    return MAY_BE_THOUSANDS.matcher(text).matches() ? text + "0" : text;
  }

  private static String date(double serial, boolean from1904) {
    LocalDate epoch =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < MARCH_1900 ? 31 : 30);
    LocalDateTime moment =
        epoch.atStartOfDay().plus(Duration.ofMillis(Math.round(serial * MILLIS_A_DAY)));
    String time = DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
    if (serial < 1) {
      return time;
    }
    return moment.toLocalDate()
        + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time);
  }
}
