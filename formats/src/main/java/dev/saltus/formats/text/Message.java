package dev.saltus.formats.text;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A sentence for a user, whose hints stay apart from its text until it is known how the user gives
 * them.
 *
 * @param parts each a {@link Hint}, another message, or a value that stands for its text
 */
public record Message(List<Object> parts) implements Serializable {
  /** Turns the values into text. */
  public Message {
    parts =
        parts.stream()
            .map(part -> part instanceof Hint || part instanceof Message ? part : part.toString())
            .toList();
  }

  /** Returns the message of these parts in turn. */
  public static Message of(Object... parts) {
    return new Message(List.of(parts));
  }

  /** Returns the text, with each hint under the given name. */
  public String text(Function<Hint, String> names) {
    return parts.stream()
        .map(
            part ->
                part instanceof Hint hint
                    ? names.apply(hint)
                    : part instanceof Message inner ? inner.text(names) : part.toString())
        .collect(Collectors.joining());
  }

  /** Returns the text for a Java caller. */
  @Override
  public String toString() {
    return text(Hint::inJava);
  }
}
