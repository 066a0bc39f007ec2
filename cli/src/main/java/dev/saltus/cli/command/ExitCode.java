package dev.saltus.cli.command;

/** How a command ended. */
public final class ExitCode {
  /** All was done. */
  public static final int DONE = 0;

  /** A defect in Saltus. */
  public static final int DEFECT = 1;

  /** The input was bad, and there is no result. */
  public static final int BAD_INPUT = 2;

  /** Some work failed or missed its tolerance; the rest is reported. */
  public static final int INCOMPLETE = 3;

  private ExitCode() {}
}
