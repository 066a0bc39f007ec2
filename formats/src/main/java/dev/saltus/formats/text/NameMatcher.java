package dev.saltus.formats.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Matches what a user typed against the valid names, and words the error when none fits. */
public final class NameMatcher {
  private static final int MAX_LISTED = 24;
  private static final int MAX_COMPARED_LENGTH = 60;

  private NameMatcher() {}

  /** Returns the valid name that differs from the typed one in letter case at most. */
  public static Optional<String> match(String typed, Collection<String> valid) {
    return valid.stream().filter(typed::equalsIgnoreCase).findFirst();
  }

  /** Returns a clause that offers the nearest valid name, or all of them if none is near. */
  public static String advice(String typed, Collection<String> valid) {
    if (valid.isEmpty()) {
      return "there are none";
    }
    String plain = plain(typed.substring(0, Math.min(typed.length(), MAX_COMPARED_LENGTH)));
    String nearest =
        Collections.min(valid, Comparator.comparingInt(n -> distance(plain, plain(n))));
    if (distance(plain, plain(nearest)) <= (plain.length() + 1) / 3) {
      return "did you mean " + nearest + "?";
    }
    List<String> partial =
        valid.stream()
            .filter(name -> Math.min(name.length(), plain.length()) > 2)
            .filter(name -> plain(name).contains(plain) || plain.contains(plain(name)))
            .toList();
    return partial.size() == 1 ? "did you mean " + partial.get(0) + "?" : "expected " + or(valid);
  }

  /**
   * Returns whether a word is so near a name that it is more likely a slip than another word: one
   * edit from a name of four letters, or two from a name of eight.
   */
  public static boolean isSlip(String typed, String name) {
    int allowed = Math.min(2, name.length() / 4);
    return Math.abs(typed.length() - name.length()) <= allowed
        && distance(plain(typed), plain(name)) <= allowed;
  }

  /** Returns the names as "a, b or c". */
  public static String or(Collection<String> names) {
    List<String> shown = names.stream().limit(MAX_LISTED).toList();
    int last = shown.size() - 1;
    if (last < 1 || names.size() > MAX_LISTED) {
      return String.join(", ", shown) + (last < 1 ? "" : ", ...");
    }
    return String.join(", ", shown.subList(0, last)) + " or " + shown.get(last);
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
  }

  /** The edit distance, in which swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replaced = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replaced, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
