package dev.saltus.assembly;

import com.google.common.base.Throwables;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;

/**
 * Why a trade has no result.
 *
 * @param kind whose fault it is
 * @param message one or two sentences
 * @param trace the stack trace of a defect; empty for the other kinds
 */
public record Failure(Kind kind, String message, String trace) {
  /** Whose fault a failure is. */
  public enum Kind {
    /** The job breaks a rule. */
    INPUT,
    /** The job is valid, but its method or a plugin gave no number. */
    METHOD,
    /** Saltus is wrong. */
    DEFECT
  }

  static Failure of(Throwable thrown) {
    if (thrown instanceof InvalidInputException) {
      return new Failure(Kind.INPUT, String.valueOf(thrown.getMessage()), "");
    }
    if (thrown instanceof PricingException) {
      return new Failure(Kind.METHOD, String.valueOf(thrown.getMessage()), "");
    }
    if (thrown instanceof OutOfMemoryError) {
      String advice = "the job ran out of memory; give Java a larger heap, or use fewer threads";
      return new Failure(Kind.METHOD, advice, "");
    }
    return new Failure(
        Kind.DEFECT, "a defect in Saltus: " + thrown, Throwables.getStackTraceAsString(thrown));
  }
}
