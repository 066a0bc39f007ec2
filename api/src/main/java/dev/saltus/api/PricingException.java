package dev.saltus.api;

/**
 * A valid job for which a method can give no number that it stands behind. The message is one or
 * two sentences for the user: what failed, and what to try.
 */
public class PricingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception. */
  public PricingException(String message) {
    super(message);
  }

  /** Creates the exception with its cause. */
  public PricingException(String message, Throwable cause) {
    super(message, cause);
  }
}
