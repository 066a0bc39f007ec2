package dev.saltus.formats.document;

import dev.saltus.api.InvalidInputException;
import java.util.function.Supplier;

/**
 * Where a value was written.
 *
 * @param source a file's name, a flag, or empty for data that came from no text
 * @param line counted from 1; 0 where the source has no lines
 */
public record Place(String source, int line) {
  /** The place of data that came from no text. */
  public static final Place NONE = new Place("", 0);

  /** Returns an error whose message starts with this place. */
  public InvalidInputException error(String key, String problem) {
    return source.isEmpty()
        ? new InvalidInputException(key, problem)
        : new Placed(key, this + ": " + problem);
  }

  /** Returns the error with this place in front, unless it has a place already. */
  public InvalidInputException locate(InvalidInputException error) {
    if (error instanceof Placed || source.isEmpty()) {
      return error;
    }
    InvalidInputException placed = error(error.key(), String.valueOf(error.getMessage()));
    placed.initCause(error);
    return placed;
  }

  /** Returns what the action gives, and puts this place in front of any refusal. */
  public <T> T attempt(Supplier<T> action) {
    try {
      return action.get();
    } catch (InvalidInputException e) {
      throw locate(e);
    }
  }

  @Override
  public String toString() {
    return line == 0 ? source : source + ":" + line;
  }

  private static final class Placed extends InvalidInputException {
    private static final long serialVersionUID = 1;

    Placed(String key, String message) {
      super(key, message);
    }
  }
}
