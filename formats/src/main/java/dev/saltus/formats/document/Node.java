package dev.saltus.formats.document;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.formats.text.Excerpts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One value of a document. Immutable. */
public sealed interface Node {
  /** Returns where it starts. */
  Place place();

  /** Returns whether it is a null, or a value left blank. */
  default boolean isNull() {
    return false;
  }

  /** Returns how a message shows it. */
  String describe();

  /** Returns plain data, as {@link DocumentWriter} takes it, as a tree with no places. */
  static Node of(@Nullable Object data) {
    if (data instanceof Spec spec) {
      return of(DocumentWriter.asMap(spec));
    }
    if (data instanceof Map<?, ?> map) {
      List<Entry> entries = new ArrayList<>();
      map.forEach((key, value) -> entries.add(new Entry(key.toString(), Place.NONE, of(value))));
      return new Mapping(entries, Place.NONE);
    }
    if (data instanceof List<?> list) {
      return new Sequence(list.stream().map(Node::of).toList(), Place.NONE);
    }
    return new Scalar(String.valueOf(data), data instanceof String, Place.NONE);
  }

  /**
   * A number, a flag or a word, as it was written.
   *
   * @param text without its quotes
   * @param quoted whether it had quotes, so that {@code "null"} is a word
   * @param place where it starts
   */
  record Scalar(String text, boolean quoted, Place place) implements Node {
    @Override
    public boolean isNull() {
      return !quoted && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
    }

    @Override
    public String describe() {
      return isNull() ? "nothing" : Excerpts.quoted(text);
    }
  }

  /**
   * A list.
   *
   * @param items in their order
   * @param place where it starts
   */
  record Sequence(List<Node> items, Place place) implements Node {
    /** Copies the items. */
    public Sequence {
      items = List.copyOf(items);
    }

    @Override
    public String describe() {
      return items.isEmpty() ? "an empty list" : "a list of " + items.size();
    }
  }

  /**
   * A key with its value.
   *
   * @param key as it was spelled
   * @param place of the key
   * @param value what follows it
   */
  record Entry(String key, Place place, Node value) {}

  /**
   * A map, whose keys match in any letter case.
   *
   * @param entries in their order, repeats included; {@link #distinct} refuses those
   * @param place where it starts
   */
  record Mapping(List<Entry> entries, Place place) implements Node {
    /** Copies the entries. */
    public Mapping {
      entries = List.copyOf(entries);
    }

    /**
     * Returns the entries. Repeats are refused here and not on reading, so that they spoil one job
     * of a file and not all.
     *
     * @throws InvalidInputException if a key is repeated
     */
    public List<Entry> distinct() {
      Map<String, Entry> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      for (Entry entry : entries) {
        Entry first = seen.putIfAbsent(entry.key, entry);
        if (first != null) {
          String where = first.place.line() == 0 ? "" : ", first on line " + first.place.line();
          throw entry.place.error(
              entry.key, "the key " + Excerpts.quoted(entry.key) + " is repeated" + where);
        }
      }
      return entries;
    }

    /** Returns the value of a key, unless it is absent or null. */
    public Optional<Node> find(String key) {
      for (Entry entry : entries) {
        if (entry.key.equalsIgnoreCase(key) && !entry.value.isNull()) {
          return Optional.of(entry.value);
        }
      }
      return Optional.empty();
    }

    /** Returns a copy in which the key has this value. */
    public Mapping with(String key, Node value) {
      List<Entry> changed = new ArrayList<>(entries);
      changed.replaceAll(
          old -> old.key.equalsIgnoreCase(key) ? new Entry(old.key, old.place, value) : old);
      if (entries.stream().noneMatch(old -> old.key.equalsIgnoreCase(key))) {
        changed.add(new Entry(key, value.place(), value));
      }
      return new Mapping(changed, place);
    }

    /** Returns a copy without the key. */
    public Mapping without(String key) {
      return new Mapping(
          entries.stream().filter(entry -> !entry.key.equalsIgnoreCase(key)).toList(), place);
    }

    @Override
    public String describe() {
      return "a map";
    }
  }
}
