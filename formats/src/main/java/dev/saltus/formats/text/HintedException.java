package dev.saltus.formats.text;

import dev.saltus.api.InvalidInputException;

/** Bad input whose message may name {@linkplain Hint hints} that would settle it. */
public class HintedException extends InvalidInputException {
  private static final long serialVersionUID = 1;

  private final Message message;

  /** Creates the exception, from the key at fault and the parts of a {@link Message}. */
  public HintedException(String key, Object... parts) {
    super(key, Message.of(parts).toString());
    this.message = Message.of(parts);
  }

  /** Returns the message with its hints as data. */
  public Message message() {
    return message;
  }
}
