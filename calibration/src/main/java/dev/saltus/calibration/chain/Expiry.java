package dev.saltus.calibration.chain;

import dev.saltus.api.Checks;
import dev.saltus.calibration.chain.internal.reading.ChainCalendar;
import java.time.LocalDate;
import java.util.Optional;

/**
 * When options expire.
 *
 * @param time in years from the quotes, Actual/365 Fixed; not above 0 for one that has expired
 * @param date absent if the file gives times alone
 */
public record Expiry(double time, Optional<LocalDate> date) {

  /** Returns the expiry on a date, as seen from the date of the quotes. */
  public static Expiry between(LocalDate today, LocalDate date) {
    return new Expiry(
        (double) (date.toEpochDay() - today.toEpochDay()) / ChainCalendar.DAYS_A_YEAR,
        Optional.of(date));
  }

  /** Returns the date, or else the time. */
  @Override
  public String toString() {
    return date.map(LocalDate::toString).orElseGet(() -> Checks.rounded(time) + " years");
  }
}
