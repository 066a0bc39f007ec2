package dev.saltus.formats.table;

import dev.saltus.formats.text.HintedException;
import dev.saltus.formats.text.Message;

/** A cell that can be read in several ways, among which {@link Conventions} would choose. */
public final class AmbiguousCellException extends HintedException {
  private static final long serialVersionUID = 1;

  private final String finding;

  AmbiguousCellException(String finding, Message advice) {
    super("", finding, "; give ", advice);
    this.finding = finding;
  }

  /** Returns the place and the problem alone, for a reader that takes no conventions. */
  public String finding() {
    return finding;
  }
}
