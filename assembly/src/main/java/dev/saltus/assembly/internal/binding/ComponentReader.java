package dev.saltus.assembly.internal.binding;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.Model;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.ParameterType;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.text.CatalogText;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.NameMatcher;
import dev.saltus.formats.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds components from nodes, by their factories' descriptions. Immutable. */
public final class ComponentReader {
  /** The word that leaves a choice to Saltus. */
  public static final String AUTO = "auto";

  private static final String TYPE = "type";
  private static final String NONE = "none";

  /** A value as a factory takes it, and as the plain data that gives it again. */
  private record Bound(Object value, Object plain) {
    static Bound of(Object value) {
      return new Bound(value, value);
    }
  }

  private final Catalog catalog;
  private final TimeReader timeReader;
  private final @Nullable Market market;

  /** The maturity of the component that is being read, at which its date rules end. */
  private final @Nullable Node maturity;

  private final Consumer<ResolvedDates> resolved;

  /** Creates a reader for components that need neither dates nor assets. */
  public ComponentReader(Catalog catalog) {
    this(catalog, TimeReader.UNDATED, null);
  }

  /** Creates a reader that reads dates and assets' names as a job's market defines them. */
  public ComponentReader(Catalog catalog, TimeReader timeReader, @Nullable Market market) {
    this(catalog, timeReader, market, null, dates -> {});
  }

  private ComponentReader(
      Catalog catalog,
      TimeReader timeReader,
      @Nullable Market market,
      @Nullable Node maturity,
      Consumer<ResolvedDates> resolved) {
    this.maturity = maturity;
    this.resolved = resolved;
    this.catalog = catalog;
    this.timeReader = timeReader;
    this.market = market;
  }

  /** Returns a reader that tells a listener the dates that each rule gives. */
  public ComponentReader reportingRulesTo(Consumer<ResolvedDates> listener) {
    return new ComponentReader(catalog, timeReader, market, maturity, listener);
  }

  /** Builds the component that a name, or a map with a {@code type}, describes. */
  public <T> Component<T> component(Class<T> extensionPoint, Node node) {
    return component(extensionPoint, node, null);
  }

  /** Builds a component whose map may leave out its {@code type}, if there is a default. */
  public <T> Component<T> component(Class<T> point, Node node, @Nullable String defaultType) {
    Node.Mapping map = asMap(CatalogText.kind(point), node);
    Factory<T> factory = factory(point, map, defaultType);
    List<Parameter<?>> added = LevyKeys.addedTo(factory);
    List<Parameter<?>> parameters = LevyKeys.allOf(factory);
    CheckedMapping fields =
        CheckedMapping.of(
            CatalogText.kind(point) + " " + factory.name(),
            map,
            Stream.concat(Stream.of(TYPE), parameters.stream().map(Parameter::name)).toList(),
            key -> slotThatTakes(key, parameters));
    ComponentReader inner = untilMaturityOf(parameters, fields);
    Map<String, Object> own = new LinkedHashMap<>();
    Map<String, Object> extra = new LinkedHashMap<>();
    Map<String, Object> given = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      String key = parameter.name();
      Optional<Node> value = fields.find(key).filter(found -> !meansAuto(parameter, found));
      if (point == Pricer.class && (value.isPresent() || !(factory instanceof DelegatingFactory))) {
        value = withUsersDefault(parameter, value);
      }
      if (factory instanceof DelegatingFactory delegating) {
        value.ifPresent(
            found -> given.put(key, bindAny(delegating.descriptions(key), found).plain));
      } else if (value.isPresent()) {
        Bound bound = inner.bind(parameter, value.get());
        (added.contains(parameter) ? extra : own).put(key, bound.value);
        given.put(key, bound.plain);
      } else if (!added.contains(parameter) && defaultType(parameter) != null) {
        own.put(key, slot(parameter, new Node.Mapping(List.of(), map.place())));
      }
    }
    Spec spec = new Spec(factory.name(), given);
    return new Component<>(fields.attempt(() -> create(factory, own, extra, spec)), spec);
  }

  /** A component's maturity is the time of that name, or else the only time that it takes. */
  private ComponentReader untilMaturityOf(List<Parameter<?>> parameters, CheckedMapping fields) {
    List<String> times = new ArrayList<>();
    for (Parameter<?> parameter : parameters) {
      if (parameter.type() == ParameterType.TIME) {
        times.add(parameter.name());
      }
    }
    String key = times.size() == 1 ? times.get(0) : "maturity";
    return times.contains(key)
        ? new ComponentReader(catalog, timeReader, market, fields.find(key).orElse(null), resolved)
        : this;
  }

  /** Returns a slot's value as a map: a name alone stands for its {@code type}. */
  public static Node.Mapping asMap(String key, Node node) {
    if (node instanceof Node.Mapping map) {
      return map;
    }
    if (node instanceof Node.Scalar && !node.isNull()) {
      return new Node.Mapping(List.of(), node.place()).with(TYPE, node);
    }
    throw NodeValues.refusal(key, node, "be a name, or a map with type and parameters");
  }

  /** Returns the factory that a map's {@code type} names. */
  public <T> Factory<T> factory(Class<T> point, Node.Mapping map, @Nullable String defaultType) {
    List<Factory<T>> factories = catalog.factories(point);
    List<String> names = factories.stream().map(Factory::name).toList();
    Optional<Node> written = map.find(TYPE);
    String type = written.map(node -> NodeValues.text(TYPE, node).strip()).orElse(defaultType);
    if (type == null) {
      map.entries().forEach(CheckedMapping::checkColon);
      throw map.place()
          .error(TYPE, CatalogText.kind(point) + " needs a type: " + NameMatcher.or(names));
    }
    Optional<String> name = NameMatcher.match(type, names);
    if (name.isEmpty()) {
      String problem = "unknown " + CatalogText.kind(point) + " " + Excerpts.quoted(type);
      throw written
          .orElse(map)
          .place()
          .error(TYPE, problem + "; " + NameMatcher.advice(type, names));
    }
    return factories.get(names.indexOf(name.get()));
  }

  private <T> T create(
      Factory<T> factory, Map<String, Object> own, Map<String, Object> extra, Spec spec) {
    Arguments arguments = Arguments.of(factory, own).withGiven(spec);
    T built = factory.create(market == null ? arguments : arguments.withMarket(market));
    if (built == null) {
      throw new PricingException("the factory of " + factory.name() + " built nothing");
    }
    return built instanceof Model model && !extra.isEmpty()
        ? factory.extensionPoint().cast(LevyKeys.apply(model, factory.name(), extra))
        : built;
  }

  private static boolean meansAuto(Parameter<?> parameter, Node node) {
    return parameter.allowsAuto() && NodeValues.isWord(node, AUTO);
  }

  private static @Nullable String defaultType(Parameter<?> parameter) {
    return parameter.defaultValue().orElse(null) instanceof Spec spec ? spec.type() : null;
  }

  /** Spells out a default that the user has replaced, as if the job had named it. */
  private Optional<Node> withUsersDefault(Parameter<?> slot, Optional<Node> written) {
    Optional<Spec> chosen = slot.extensionPoint().flatMap(catalog::methodDefault);
    if (chosen.isEmpty() || defaultType(slot) == null) {
      return written;
    }
    Node.Mapping fallback = asMap(slot.name(), Node.of(chosen.get()));
    Node.Mapping map = written.map(node -> asMap(slot.name(), node)).orElse(fallback);
    if (map.find(TYPE).isEmpty()) {
      for (Node.Entry entry : fallback.entries()) {
        map = map.with(entry.key(), map.find(entry.key()).orElse(entry.value()));
      }
    }
    return Optional.of(map);
  }

  private Bound bindAny(List<Parameter<?>> descriptions, Node node) {
    List<InvalidInputException> refusals = new ArrayList<>();
    for (Parameter<?> description : descriptions) {
      try {
        return bind(description, node);
      } catch (InvalidInputException e) {
        refusals.add(e);
      }
    }
    throw refusals.get(0);
  }

  private Bound bind(Parameter<?> parameter, Node node) {
    String key = parameter.name();
    Range range = parameter.range();
    return switch (parameter.type()) {
      case NUMBER, INTEGER, FLAG, CHOICE -> Bound.of(NodeValues.single(parameter, node));
      case TIME -> Bound.of(timeReader.years(key, node, range));
      case DATES -> isContinuous(node) ? continuous(parameter, node) : dates(key, node);
      case NUMBERS -> Bound.of(numbers(key, node, range));
      case MATRIX -> Bound.of(matrix(key, node, range));
      case ASSET -> asset(key, node);
      case COMPONENT -> {
        Component<?> component = slot(parameter, node);
        yield new Bound(component, component.spec());
      }
      case COMPONENTS -> slots(parameter, node);
      case MAPS -> maps(parameter, node);
    };
  }

  private static boolean isContinuous(Node node) {
    return node instanceof Node.Scalar word && Dates.CONTINUOUS.equalsIgnoreCase(word.text());
  }

  private static Bound continuous(Parameter<?> dates, Node node) {
    if (!dates.choices().contains(Dates.CONTINUOUS)) {
      throw NodeValues.refusal(
          dates.name(),
          node,
          "be single dates, since this contract cannot be watched continuously");
    }
    return new Bound(Dates.continuous(), Dates.CONTINUOUS);
  }

  private Bound maps(Parameter<?> list, Node node) {
    List<String> keys = list.keys().stream().map(Parameter::name).toList();
    List<Arguments> maps = new ArrayList<>();
    List<Spec> plain = new ArrayList<>();
    for (Node item : NodeValues.items(node)) {
      CheckedMapping fields = CheckedMapping.of(list.name() + "[" + maps.size() + "]", item, keys);
      Map<String, Object> values = new LinkedHashMap<>();
      Map<String, Object> given = new LinkedHashMap<>();
      for (Parameter<?> key : list.keys()) {
        Optional<Node> value = fields.find(key.name()).filter(found -> !meansAuto(key, found));
        if (value.isPresent()) {
          Bound bound = bind(key, value.get());
          values.put(key.name(), bound.value);
          given.put(key.name(), bound.plain);
        } else if (defaultType(key) != null) {
          values.put(key.name(), slot(key, new Node.Mapping(List.of(), item.place())));
        }
      }
      maps.add(fields.attempt(() -> Arguments.ofMap(list, values)));
      plain.add(new Spec("", given));
    }
    return new Bound(List.copyOf(maps), plain);
  }

  private Component<?> slot(Parameter<?> parameter, Node node) {
    Node.Mapping map = asMap(parameter.name(), node);
    return component(parameter.extensionPoint().orElseThrow(), map, defaultType(parameter));
  }

  private Bound slots(Parameter<?> parameter, Node node) {
    List<Component<?>> components = new ArrayList<>();
    if (!NodeValues.isWord(node, NONE)) {
      NodeValues.items(node).forEach(item -> components.add(slot(parameter, item)));
    }
    return new Bound(List.copyOf(components), components.stream().map(Component::spec).toList());
  }

  private static List<Double> numbers(String key, Node node, Range range) {
    return NodeValues.items(node).stream()
        .map(item -> NodeValues.number(key, item, range))
        .toList();
  }

  private static List<List<Double>> matrix(String key, Node node, Range range) {
    for (Node row : NodeValues.items(node)) {
      if (!(row instanceof Node.Sequence)) {
        throw NodeValues.refusal(key, row, "be a list of rows, each a list of numbers");
      }
    }
    return NodeValues.items(node).stream().map(row -> numbers(key, row, range)).toList();
  }

  private Bound dates(String key, Node node) {
    if (node instanceof Node.Mapping) {
      ResolvedDates days = new DateRule(key, node, timeReader, maturity).resolve();
      resolved.accept(days);
      List<Node> items =
          days.text().stream().<Node>map(day -> new Node.Scalar(day, false, node.place())).toList();
      return dates(key, new Node.Sequence(items, node.place()));
    }
    if (!(node instanceof Node.Sequence) && !TimeReader.isDate(node)) {
      long count = count(key, node);
      return new Bound(Dates.count((int) count), count);
    }
    ListedDates dates = new ListedDates(key, NodeValues.items(node), timeReader);
    return new Bound(dates, dates.plain());
  }

  private static long count(String key, Node node) {
    OptionalDouble count =
        node instanceof Node.Scalar scalar
            ? Numbers.tryParse(scalar.text())
            : OptionalDouble.empty();
    if (count.isEmpty() || count.getAsDouble() != Math.rint(count.getAsDouble())) {
      throw NodeValues.refusal(
          key,
          node,
          "be a count, a list of times such as [0.5, 1], or a rule such as {every: 1d, calendar: NYSE}");
    }
    return (long) NodeValues.number(key, node, Range.closed(0, Schedule.MAX_DATES));
  }

  private Bound asset(String key, Node node) {
    if (market == null) {
      throw node.place().error(key, key + " names an asset, so it needs a market");
    }
    List<String> names = market.assets().stream().map(Asset::name).toList();
    String name = NodeValues.choice(key, node, names);
    return new Bound(names.indexOf(name), name);
  }

  /** Finds the nested map to which a stray key belongs, as {@code replicates} does to a source. */
  private Optional<String> slotThatTakes(String key, List<Parameter<?>> parameters) {
    for (Parameter<?> slot : parameters) {
      if (slot.type() != ParameterType.COMPONENT) {
        continue;
      }
      for (Factory<?> factory : catalog.factories(slot.extensionPoint().orElseThrow())) {
        if (factory.parameters().stream().anyMatch(inner -> inner.name().equalsIgnoreCase(key))) {
          return Optional.of(
              "it belongs in %s: {type: %s, %s: ...}".formatted(slot.name(), factory.name(), key));
        }
      }
    }
    return Optional.empty();
  }
}
