package dev.saltus.pricers.fouriersampling.internal.terms;

import dev.saltus.pricers.fouriersampling.internal.integral.PriceTerm;
import java.util.List;
import java.util.Locale;

/**
 * One way to write a part of a price: an integral, and the forwards that parity adds to it.
 *
 * @param form which side of the option is integrated
 * @param integral a term with at least one coordinate
 * @param forwards terms with none
 */
public record Representation(Form form, PriceTerm integral, List<PriceTerm> forwards) {
  /** What is integrated. Each lies on its own side of the poles of an option's transform. */
  public enum Form {
    /** The option itself. */
    DIRECT,
    /** The put for a call, and the call for a put. */
    PARITY,
    /** The lesser of the level and the strike. */
    COVERED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Representation of(Form form, PriceTerm integral, PriceTerm... forwards) {
    return new Representation(form, integral, List.of(forwards));
  }
}
