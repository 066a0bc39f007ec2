package dev.saltus.formats.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/**
 * When a row of a time series is: a day with its time, a month or a year.
 *
 * @param start by the file's own clock; a month or a year starts on its first day
 * @param offset of that clock; UTC if the file gives none
 * @param precision days, months or years
 */
public record Moment(LocalDateTime start, ZoneOffset offset, ChronoUnit precision) {
  static Moment of(LocalDateTime start) {
    return new Moment(start, ZoneOffset.UTC, ChronoUnit.DAYS);
  }

  /** Returns its first day. */
  public LocalDate date() {
    return start.toLocalDate();
  }

  /** Returns its place in time, which tells apart the hours that repeat when summer time ends. */
  public Instant instant() {
    return start.toInstant(offset);
  }
}
