package dev.saltus.formats.text;

/** Shows a user's text in a message. */
public final class Excerpts {
  private static final int MAX_LENGTH = 60;

  private Excerpts() {}

  /** Returns the text in quotes, on one line, and cut short if it is long. */
  public static String quoted(String text) {
    String shown = text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text;
    return "\"" + shown.replaceAll("\\p{Cc}", " ") + "\"";
  }

  /** Returns a sentence without its final full stop, so that another can go on from it. */
  public static String withoutFullStop(String sentence) {
    return sentence.replaceFirst("\\.$", "");
  }
}
