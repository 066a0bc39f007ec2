package dev.saltus.inverters;

import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.api.model.CharacteristicFunction;
import java.util.Optional;

/**
 * An inverter that sums φ at even steps along a line. It needs Chernoff's bounds and a decaying φ.
 */
abstract class TruncatedSumInverter extends BuiltInInverter {
  private final int maxTerms;

  TruncatedSumInverter(String name, int maxTerms) {
    super(name);
    this.maxTerms = maxTerms;
  }

  /** Returns the length of the sum, which may be infinite, for a law that has both. */
  abstract double terms(InversionRequest request);

  @Override
  public final Optional<String> objection(InversionRequest request) {
    Optional<String> objection = objectionToLaw(request.law());
    return objection.isPresent() || terms(request) <= maxTerms
        ? objection
        : Optional.of(
            "its characteristic function decays too slowly along a straight line for this tolerance");
  }

  /** Returns whether it can sum the law in so many terms. */
  final boolean servesWithin(int terms, InversionRequest request) {
    return objectionToLaw(request.law()).isEmpty() && terms(request) <= terms;
  }

  @Override
  final boolean wantsCone(InversionRequest request) {
    CharacteristicFunction law = request.law();
    return law.cone() == 0 && objectionToLaw(law).isEmpty() && terms(request) > maxTerms;
  }

  private static Optional<String> objectionToLaw(CharacteristicFunction law) {
    if (law.strip().lower() == 0 || law.strip().upper() == 0) {
      return Optional.of("it needs exponential moments on both sides, and the strip ends at 0");
    }
    return law.atom() > NEGLIGIBLE_ATOM
        ? Optional.of("the law has an atom, so its characteristic function does not decay")
        : Optional.empty();
  }
}
