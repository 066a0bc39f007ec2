package dev.saltus.calibration.chain;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.text.Warnings;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * The implied volatilities that a model is fitted to: those of the out-of-the-money quotes with a
 * bid, on one root for each expiry.
 *
 * @param slices by rising expiry; at least one
 * @param dropped how many quotes of the file are not among them, and why
 * @param warnings sentences on what was guessed, assumed or left out, from the file on
 */
public record Surface(
    List<Slice> slices,
    Optional<LocalDate> date,
    OptionalDouble spot,
    Map<DropReason, Integer> dropped,
    List<String> warnings) {
  /** Copies the collections. */
  public Surface {
    slices = List.copyOf(slices);
    dropped = Collections.unmodifiableMap(new TreeMap<>(dropped));
    warnings = Warnings.copyOf(warnings);
  }

  /**
   * Selects quotes from a chain.
   *
   * @throws InvalidInputException if an expiry or root that is asked for has none, or none are left
   */
  public static Surface of(OptionChain chain, Selection selection, Carry carry) {
    return new QuoteFilter(chain, selection, carry).surface();
  }

  /** Returns the number of quotes. */
  public int size() {
    return slices.stream().mapToInt(slice -> slice.points().size()).sum();
  }
}
