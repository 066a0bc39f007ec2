package dev.saltus.calibration.chain;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which quotes of a chain to fit.
 *
 * @param expiries none for all
 * @param moneyness the range of strike over forward
 * @param root null for the standard root of each expiry, which is the shortest that has quotes
 */
public record Selection(List<LocalDate> expiries, Range moneyness, @Nullable String root) {
  /** All expiries, and strikes from 0.7 to 1.3 times the forward. */
  public static final Selection DEFAULT = new Selection(List.of(), Range.closed(0.7, 1.3), null);

  /** Copies the expiries. */
  public Selection {
    expiries = List.copyOf(expiries);
    Checks.require(
        moneyness.lower() >= 0 && moneyness.lower() < moneyness.upper(),
        "moneyness",
        Checks.text(moneyness.lower()) + ":" + Checks.text(moneyness.upper()),
        "run from a lower ratio to a higher one, such as 0.7:1.3");
  }
}
