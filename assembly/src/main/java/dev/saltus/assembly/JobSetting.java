package dev.saltus.assembly;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.formats.document.Documents;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.document.Place;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One value that replaces a job file's own.
 *
 * @param key as it was typed, such as {@code model.factors[0].sigma}
 * @param path its steps: keys, and positions in lists
 * @param text the value as it was typed
 * @param value the same, read; null removes the key
 */
record JobSetting(String key, List<String> path, String text, Node value) {
  static final int MAX_RUNGS = 10_000;

  private static final int MAX_STEPS = 16;

  /** In steps: a ladder whose end is missed by rounding alone still has its last rung. */
  private static final double END_SLACK = 1e-9;

  /** The decimal digits that a double always holds, so that a rung prints as it would be typed. */
  private static final MathContext DIGITS = new MathContext(15);

  /** What follows the comma in 0,05 or 1,000: nobody types a rung with a leading zero. */
  private static final Pattern NUMBER_TAIL = Pattern.compile("0\\d+(\\.\\d*)?%?");

  /** Returns the one setting that {@code key=value} spells, or the rungs of a ladder. */
  static List<JobSetting> parse(String argument, String assignment) {
    int equals = assignment.indexOf('=');
    String key = assignment.substring(0, Math.max(equals, 0)).strip();
    List<String> path = List.of(key.replace("]", "").split("[.\\[]", -1));
    if (path.contains("")
        || key.chars().anyMatch(Character::isISOControl)
        || path.size() > MAX_STEPS) {
      throw new InvalidInputException(
          "", argument + " must look like contract.strike=110, got " + Excerpts.quoted(assignment));
    }
    String text = assignment.substring(equals + 1).strip();
    Place place = new Place(argument + " " + key, 0);
    if (key.equalsIgnoreCase("greeks") && !text.startsWith("[")) {
      text = "[" + text + "]";
    }
    return rungs(text, place).stream()
        .map(rung -> new JobSetting(key, path, rung, Documents.value(rung, place)))
        .toList();
  }

  private static List<String> rungs(String text, Place place) {
    if (text.isEmpty() || "[{\"'".indexOf(text.charAt(0)) >= 0) {
      return List.of(text);
    }
    List<String> ends = List.of(text.split(":", -1));
    if (ends.size() == 3 && ends.stream().allMatch(end -> Numbers.tryParse(end).isPresent())) {
      double[] range = ends.stream().mapToDouble(end -> Numbers.parse("", end)).toArray();
      return range(range[0], range[1], range[2], place);
    }
    List<String> rungs = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    if (rungs.contains("")) {
      throw place.error("", "a ladder must have no empty rung, got " + Excerpts.quoted(text));
    }
    if (rungs.stream().skip(1).anyMatch(NUMBER_TAIL.asMatchPredicate())) {
      String rule = "a comma separates the rungs of a ladder, so write numbers as 0.05 or 1000";
      throw place.error("", rule + ", got " + Excerpts.quoted(text));
    }
    return rungs;
  }

  /** Decimal arithmetic keeps 0.1:0.3:0.1 from ending at 0.30000000000000004, or short of it. */
  private static List<String> range(double from, double to, double step, Place place) {
    double steps = Math.floor((to - from) / step + END_SLACK);
    if (!(steps >= 0 && steps < MAX_RUNGS)) {
      throw place.error(
          "",
          "from:to:step must reach its end in at most %s rungs, got %s:%s:%s"
              .formatted(MAX_RUNGS, Checks.text(from), Checks.text(to), Checks.text(step)));
    }
    return IntStream.rangeClosed(0, (int) steps)
        .mapToObj(i -> BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(i)))
        .map(rise -> Checks.text(rise.add(BigDecimal.valueOf(from), DIGITS).doubleValue()))
        .toList();
  }

  /** Returns whether it replaces a whole section, and so comes before that section's files. */
  boolean isTopLevel() {
    return path.size() == 1;
  }

  /** Returns the job with the value set. A contract's key is set in each contract of a book. */
  Node.Mapping applyTo(Node.Mapping job) {
    Optional<Node> book = job.find("contracts");
    if (!isTopLevel() && path.get(0).equalsIgnoreCase("contract") && book.isPresent()) {
      List<Node> contracts =
          NodeValues.items(book.get()).stream().map(this::setInContract).toList();
      return job.with("contracts", new Node.Sequence(contracts, book.get().place()));
    }
    return (Node.Mapping) set(job, 0);
  }

  /** A row that is no contract stays as it is, to fail alone. */
  private Node setInContract(Node contract) {
    return contract instanceof Node.Mapping ? set(contract, 1) : contract;
  }

  private Node set(@Nullable Node node, int depth) {
    if (depth == path.size()) {
      return value;
    }
    String step = path.get(depth);
    if (node instanceof Node.Sequence list) {
      List<Node> items = new ArrayList<>(list.items());
      int index = position(step, items.size());
      items.set(index, set(items.get(index), depth + 1));
      return new Node.Sequence(items, list.place());
    }
    Node.Mapping map =
        node == null || NodeValues.isWord(node, ComponentReader.AUTO)
            ? new Node.Mapping(List.of(), value.place())
            : ComponentReader.asMap(key, node);
    return withoutRival(map, depth).with(step, set(map.find(step).orElse(null), depth + 1));
  }

  /** A number of paths stands in place of a tolerance, and the other way round. */
  private Node.Mapping withoutRival(Node.Mapping map, int depth) {
    if (depth == 1 && !value.isNull() && key.equalsIgnoreCase("method." + Method.PATHS)) {
      return map.without(Method.TOLERANCE);
    }
    if (depth == 1 && !value.isNull() && key.equalsIgnoreCase("method." + Method.TOLERANCE)) {
      return map.without(Method.PATHS);
    }
    return map;
  }

  private int position(String step, int size) {
    if (!step.matches("\\d{1,9}") || Integer.parseInt(step) >= size) {
      String rule = "a position in this list must be a whole number from 0 and below " + size;
      throw value.place().error(key, rule + ", got " + Excerpts.quoted(step));
    }
    return Integer.parseInt(step);
  }
}
