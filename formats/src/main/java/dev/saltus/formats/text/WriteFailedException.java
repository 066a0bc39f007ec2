package dev.saltus.formats.text;

import dev.saltus.api.InvalidInputException;

/** A file whose path was in order could not be written to its end, as on a full disk. */
public final class WriteFailedException extends InvalidInputException {
  private static final long serialVersionUID = 1;

  WriteFailedException(String message) {
    super("", message);
  }
}
