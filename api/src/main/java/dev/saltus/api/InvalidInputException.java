package dev.saltus.api;

/** Input that breaks a rule. The message names the value and the rule. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String key;

  /**
   * Creates the exception.
   *
   * @param key the job key at fault, such as {@code strike}, by which its line is found; empty if
   *     no single key is
   */
  public InvalidInputException(String key, String message) {
    super(message);
    this.key = key;
  }

  /** Returns the job key at fault, or an empty string. */
  public String key() {
    return key;
  }
}
