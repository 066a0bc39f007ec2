package dev.saltus.formats.table;

import org.jspecify.annotations.Nullable;

/**
 * How a table spells numbers and dates, for files that do not show it themselves.
 *
 * @param decimalMark null to take it from the file
 * @param dateOrder null to take it from the file
 */
public record Conventions(@Nullable DecimalMark decimalMark, @Nullable DateOrder dateOrder) {
  /** Takes both from the file. */
  public static final Conventions DETECT = new Conventions(null, null);

  /** The character before the decimals. The other one may group thousands. */
  public enum DecimalMark {
    /** 1,234.5 */
    POINT,
    /** 1.234,5 */
    COMMA
  }

  /** The order of the three numbers of a date. */
  public enum DateOrder {
    /** 31/01/2024 */
    DMY,
    /** 01/31/2024 */
    MDY,
    /** 24/01/31 */
    YMD
  }
}
