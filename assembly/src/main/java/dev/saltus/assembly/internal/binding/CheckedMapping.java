package dev.saltus.assembly.internal.binding;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.NameMatcher;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A map whose keys are known to be valid and distinct. A null value counts as absent. */
public final class CheckedMapping {
  private final String owner;
  private final Node.Mapping map;

  private CheckedMapping(String owner, Node.Mapping map) {
    this.owner = owner;
    this.map = map;
  }

  /**
   * Checks a map's keys.
   *
   * @param owner how messages call the map
   * @throws InvalidInputException if it is no map, or a key is unknown or repeated
   */
  public static CheckedMapping of(String owner, Node node, Collection<String> keys) {
    return of(owner, node, keys, key -> Optional.empty());
  }

  /** Checks a map's keys, with {@code hints} that may know better than spelling what one meant. */
  public static CheckedMapping of(
      String owner, Node node, Collection<String> keys, Function<String, Optional<String>> hints) {
    Node.Mapping map = NodeValues.mapping(owner, node);
    for (Node.Entry entry : map.distinct()) {
      String key = entry.key();
      if (NameMatcher.match(key, keys).isEmpty()) {
        checkColon(entry);
        String advice = hints.apply(key).orElseGet(() -> NameMatcher.advice(key, keys));
        throw entry
            .place()
            .error(key, "unknown key " + Excerpts.quoted(key) + " in " + owner + "; " + advice);
      }
    }
    return new CheckedMapping(owner, map);
  }

  /** YAML reads {@code {strike:100}} as one key with no value. */
  static void checkColon(Node.Entry entry) {
    if (entry.key().contains(":") && entry.value().isNull()) {
      throw entry
          .place()
          .error(entry.key(), "put a space after the colon in " + Excerpts.quoted(entry.key()));
    }
  }

  /** Returns the value of a key that may be absent. */
  public Optional<Node> find(String key) {
    return map.find(key);
  }

  /** Returns the value of a key that must be present. */
  public Node get(String key) {
    return find(key).orElseThrow(() -> map.place().error(key, owner + " needs " + key));
  }

  /** Refuses the second key if the first is there too. */
  public void exclude(String first, String second) {
    if (find(first).isPresent() && find(second).isPresent()) {
      throw get(second)
          .place()
          .error(second, owner + " takes " + first + " or " + second + ", not both");
    }
  }

  /** Returns what the action gives, and puts the place of the key at fault before any refusal. */
  public <T> T attempt(Supplier<T> action) {
    try {
      return action.get();
    } catch (InvalidInputException e) {
      throw find(e.key()).orElse(map).place().locate(e);
    }
  }
}
