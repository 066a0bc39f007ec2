package dev.saltus.cli.output;

import java.util.Locale;

/** The form of a command's results. */
public enum Format {
  /** Aligned text for people, rounded to the digits that mean something. */
  TABLE,
  /** JSON, with every digit. */
  JSON,
  /** CSV with one header row, with every digit. */
  CSV;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
