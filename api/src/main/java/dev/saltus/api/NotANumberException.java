package dev.saltus.api;

/**
 * The refusal of a NaN by {@link Checks} or a {@link Range}. No job file can spell one, so under a
 * job from a file it was computed, and the fault is not the user's.
 */
public final class NotANumberException extends InvalidInputException {
  private static final long serialVersionUID = 1;

  NotANumberException(String key, String message) {
    super(key, message);
  }
}
