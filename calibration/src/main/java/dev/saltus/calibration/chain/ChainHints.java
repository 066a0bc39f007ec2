package dev.saltus.calibration.chain;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.formats.table.Conventions;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user knows of a chain's file that it may not show itself.
 *
 * @param columns the name or position of each column that is not known by its header
 * @param date of the quotes; it overrides the file's, or picks one of several
 * @param expiry of all the quotes, if the file gives none
 * @param type of all the quotes, if the file gives none
 * @param american whether the options may be exercised early; null to tell from the file
 */
public record ChainHints(
    Conventions conventions,
    Map<ChainField, String> columns,
    @Nullable LocalDate date,
    @Nullable LocalDate expiry,
    @Nullable OptionType type,
    @Nullable Boolean american) {
  /** Takes everything from the file. */
  public static final ChainHints NONE =
      new ChainHints(Conventions.DETECT, Map.of(), null, null, null, null);

  /** Copies the columns. */
  public ChainHints {
    columns = Map.copyOf(columns);
  }

  /** Returns a copy with the date of the quotes. */
  public ChainHints withDate(LocalDate quoted) {
    return new ChainHints(conventions, columns, quoted, expiry, type, american);
  }
}
