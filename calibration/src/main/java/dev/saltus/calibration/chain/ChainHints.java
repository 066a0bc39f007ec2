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
 * @param units of the file's numbers
 * @param carry what {@link Surface#of} will be given; its spot or forward is the price of the
 *     underlying by which units are told, where the file has none
 */
public record ChainHints(
    Conventions conventions,
    Map<ChainField, String> columns,
    @Nullable LocalDate date,
    @Nullable LocalDate expiry,
    @Nullable OptionType type,
    @Nullable Boolean american,
    ChainUnits units,
    Carry carry) {
  /** Takes everything from the file. */
  public static final ChainHints NONE =
      new ChainHints(Conventions.DETECT, Map.of(), null, null, null, null);

  /** Copies the columns. */
  public ChainHints {
    columns = Map.copyOf(columns);
  }

  /** Takes the units, and the price of the underlying, from the file. */
  public ChainHints(
      Conventions conventions,
      Map<ChainField, String> columns,
      @Nullable LocalDate date,
      @Nullable LocalDate expiry,
      @Nullable OptionType type,
      @Nullable Boolean american) {
    this(conventions, columns, date, expiry, type, american, ChainUnits.DETECT, Carry.IMPLIED);
  }

  /** Returns a copy with the date of the quotes. */
  public ChainHints withDate(LocalDate quoted) {
    return new ChainHints(conventions, columns, quoted, expiry, type, american, units, carry);
  }

  /** Returns a copy with the units of the file. */
  public ChainHints withUnits(ChainUnits written) {
    return new ChainHints(conventions, columns, date, expiry, type, american, written, carry);
  }

  /** Returns a copy with what is known of the spot and the forward. */
  public ChainHints withCarry(Carry known) {
    return new ChainHints(conventions, columns, date, expiry, type, american, units, known);
  }
}
