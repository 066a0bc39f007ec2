package dev.saltus.calibration.chain;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import org.jspecify.annotations.Nullable;

/**
 * What is known of forwards and discounting apart from the quotes. Put-call parity gives the rest.
 *
 * @param spot overrides the file's
 * @param rate continuously compounded
 * @param dividend the yield; with a spot, it sets the forwards
 * @param forward of the only expiry
 * @param discount the factor to the only expiry
 */
public record Carry(
    @Nullable Double spot,
    @Nullable Double rate,
    @Nullable Double dividend,
    @Nullable Double forward,
    @Nullable Double discount) {
  /** Takes everything from the chain. */
  public static final Carry IMPLIED = new Carry(null, null, null, null, null);

  /** Checks the values, and that no two give the same thing. */
  public Carry {
    check("spot", spot, Range.positive());
    check("rate", rate, Range.open(-1, 1));
    check("dividend", dividend, Range.open(-1, 1));
    check("forward", forward, Range.positive());
    check("discount", discount, Range.open(0, 2));
    if (rate != null && discount != null) {
      throw new InvalidInputException("discount", "give a rate or a discount factor, not both");
    }
    if (dividend != null && forward != null) {
      throw new InvalidInputException("forward", "give a dividend yield or a forward, not both");
    }
  }

  private static void check(String name, @Nullable Double value, Range range) {
    if (value != null) {
      range.check(name, value);
    }
  }
}
