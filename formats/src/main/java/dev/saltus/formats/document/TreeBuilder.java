package dev.saltus.formats.document;

import dev.saltus.formats.document.Node.Entry;
import dev.saltus.formats.text.Excerpts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Builds trees from the parser's events, and stops as soon as they pass a limit. */
final class TreeBuilder {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_VALUES = 2_000_000;
  private static final int MAX_EXPANDED_VALUES = 20_000_000;
  private static final String MERGE_KEY = "<<";

  /** An anchor's value, with the size and the height that each alias of it adds. */
  private record Anchored(Node node, long size, int height) {}

  private final Iterator<Event> events;
  private final IntFunction<Place> places;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private Place place;
  private long values;
  private long expandedValues;
  private int deepest;

  TreeBuilder(Iterator<Event> events, IntFunction<Place> places) {
    this.events = events;
    this.places = places;
    this.place = places.apply(0);
  }

  /** Anchors outlive their document, so that the jobs of one file can share a model. */
  List<Node> documents() {
    List<Node> documents = new ArrayList<>();
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent start) {
        Node document = node(start, 0);
        if (!document.isNull()) {
          documents.add(document);
        }
      }
    }
    return documents;
  }

  private Node node(NodeEvent event, int depth) {
    int line = Documents.line(event.getStartMark());
    if (line != place.line()) {
      place = places.apply(line);
    }
    if (event instanceof AliasEvent alias) {
      return resolve(alias.getAlias().getValue(), depth);
    }
    long before = expandedValues;
    int outerDeepest = deepest;
    deepest = depth;
    count(1, 1, depth);
    Node node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar)
            : collection((CollectionStartEvent) event, depth);
    if (event.getAnchor().isPresent()) {
      anchors.put(
          event.getAnchor().get().getValue(),
          new Anchored(node, expandedValues - before, deepest - depth));
    }
    deepest = Math.max(deepest, outerDeepest);
    return node;
  }

  private Node resolve(String name, int depth) {
    Anchored target = anchors.get(name);
    if (target == null) {
      throw place.error("", "the alias " + Excerpts.quoted("*" + name) + " follows no such anchor");
    }
    count(1, target.size, depth + target.height);
    return target.node;
  }

  private void count(long written, long expanded, int depth) {
    values += written;
    expandedValues += expanded;
    deepest = Math.max(deepest, depth);
    if (depth > MAX_DEPTH) {
      throw place.error("", "lists and maps are nested deeper than the limit of " + MAX_DEPTH);
    }
    if (values > MAX_VALUES) {
      throw place.error("", "the file holds more than the limit of " + MAX_VALUES + " values");
    }
    if (expandedValues > MAX_EXPANDED_VALUES) {
      throw place.error(
          "", "aliases expand to more than the limit of " + MAX_EXPANDED_VALUES + " values");
    }
  }

  private Node scalar(ScalarEvent event) {
    refuseTag(event.getTag());
    return new Node.Scalar(event.getValue(), !event.isPlain(), place);
  }

  private Node collection(CollectionStartEvent start, int depth) {
    refuseTag(start.getTag());
    Place opened = place;
    List<Node> children = new ArrayList<>();
    for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
      children.add(node((NodeEvent) next, depth + 1));
    }
    return start instanceof MappingStartEvent
        ? mapping(children, opened)
        : new Node.Sequence(children, opened);
  }

  private Node mapping(List<Node> keysAndValues, Place opened) {
    List<Entry> entries = new ArrayList<>();
    List<Node> merged = new ArrayList<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      Node value = keysAndValues.get(i + 1);
      if (!(keysAndValues.get(i) instanceof Node.Scalar key)) {
        Node found = keysAndValues.get(i);
        throw found.place().error("", "a key must be a word, got " + found.describe());
      }
      if (key.text().equals(MERGE_KEY) && !key.quoted()) {
        merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
      } else {
        entries.add(new Entry(key.text(), key.place(), value));
      }
    }
    if (!merged.isEmpty()) {
      merge(merged, entries);
    }
    return new Node.Mapping(entries, opened);
  }

  private void merge(List<Node> sources, List<Entry> entries) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    entries.forEach(entry -> taken.add(entry.key()));
    for (Node source : sources) {
      if (!(source instanceof Node.Mapping map)) {
        throw source.place().error("", MERGE_KEY + " must merge a map, got " + source.describe());
      }
      count(map.entries().size(), 0, 0);
      map.distinct().stream().filter(entry -> taken.add(entry.key())).forEach(entries::add);
    }
  }

  private void refuseTag(Optional<String> tag) {
    if (tag.isPresent()) {
      throw place.error("", "YAML tags are not allowed, got " + Excerpts.quoted(tag.get()));
    }
  }
}
