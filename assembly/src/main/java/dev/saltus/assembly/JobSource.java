package dev.saltus.assembly;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.document.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a job remembers of the document that it came from.
 *
 * @param document the job's map, with one {@code contract}
 * @param parts its model, market and contract as plain data
 * @param warnings about the way it was read
 */
record JobSource(Node.Mapping document, Optional<Spec> parts, List<String> warnings) {
  static final JobSource JAVA =
      new JobSource(new Node.Mapping(List.of(), Place.NONE), Optional.empty(), List.of());

  private static final List<String> SECTIONS = List.of("contract", "method", "model", "market");

  JobSource withoutDefinition() {
    return new JobSource(document, Optional.empty(), warnings);
  }

  /** Returns what the action gives, and puts the place of the key at fault before any refusal. */
  <T> T attempt(Supplier<T> action) {
    try {
      return action.get();
    } catch (InvalidInputException e) {
      throw placeOf(e.key()).locate(e);
    }
  }

  /**
   * A key that occurs more than once, as in each factor, is placed at the first section's start.
   */
  private Place placeOf(String key) {
    Optional<Node> own = document.find(key);
    if (own.isPresent()) {
      return own.get().place();
    }
    for (String name : SECTIONS) {
      Optional<Node> section = document.find(name);
      List<Node> found = section.stream().flatMap(node -> valuesOf(key, node)).limit(2).toList();
      if (!found.isEmpty()) {
        return (found.size() == 1 ? found.get(0) : section.orElseThrow()).place();
      }
    }
    return document.find("contract").orElse(document).place();
  }

  private static Stream<Node> valuesOf(String key, Node node) {
    if (node instanceof Node.Sequence list) {
      return list.items().stream().flatMap(item -> valuesOf(key, item));
    }
    if (node instanceof Node.Mapping map) {
      return Stream.concat(
          map.find(key).stream(),
          map.entries().stream().flatMap(entry -> valuesOf(key, entry.value())));
    }
    return Stream.empty();
  }

  /** Returns whether the document names a type, or any other word, anywhere. */
  boolean mentions(String word) {
    return SECTIONS.stream()
        .flatMap(name -> document.find(name).stream())
        .anyMatch(node -> mentions(node, word));
  }

  private static boolean mentions(Node node, String word) {
    if (node instanceof Node.Sequence list) {
      return list.items().stream().anyMatch(item -> mentions(item, word));
    }
    if (node instanceof Node.Mapping map) {
      return map.entries().stream().anyMatch(entry -> mentions(entry.value(), word));
    }
    return NodeValues.isWord(node, word);
  }
}
