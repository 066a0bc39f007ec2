package dev.saltus.formats.text;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;

/**
 * The warnings of a result: an immutable list of sentences for a Java caller, which keeps the
 * {@link Message} behind each.
 */
public final class Warnings extends AbstractList<String> {
  private final List<Message> messages;

  /** Copies the messages. */
  public Warnings(Collection<Message> messages) {
    this.messages = List.copyOf(messages);
  }

  /** Returns an immutable copy of any sentences, with their hints if they have them. */
  public static Warnings copyOf(List<String> sentences) {
    return sentences instanceof Warnings warnings
        ? warnings
        : new Warnings(sentences.stream().map(Message::of).toList());
  }

  /** Returns the messages behind any sentences. */
  public static List<Message> messages(List<String> sentences) {
    return copyOf(sentences).messages;
  }

  @Override
  public String get(int index) {
    return messages.get(index).toString();
  }

  @Override
  public int size() {
    return messages.size();
  }
}
