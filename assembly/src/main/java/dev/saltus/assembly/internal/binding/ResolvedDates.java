package dev.saltus.assembly.internal.binding;

import java.time.LocalDate;
import java.util.List;

/**
 * The dates that a {@link DateRule} gave.
 *
 * @param key under which the rule stood
 * @param ahead those after today
 * @param past how many others there were
 */
public record ResolvedDates(String key, List<LocalDate> ahead, int past) {
  /** Returns the dates ahead as a job would list them. */
  public List<String> text() {
    return ahead.stream().map(LocalDate::toString).toList();
  }

  /** Returns the warning that is due if dates were left out. */
  public List<String> warnings() {
    return past == 0
        ? List.of()
        : List.of(
            "The rule for "
                + key
                + " has "
                + past
                + (past == 1 ? " date" : " dates")
                + " up to and including today, left out here. What happened then counts only through the contract's other keys, such as pastFixings or touched.");
  }
}
