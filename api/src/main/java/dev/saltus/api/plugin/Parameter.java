package dev.saltus.api.plugin;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.payoff.Dates;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The one description of a parameter. Validation, help, the JSON Schema, calibration bounds and
 * parameter Greeks all come from it. It is also the typed key by which a factory reads {@link
 * Arguments}. A parameter is required unless it is {@link #optional} or has a default.
 *
 * @param <T> the type of its value in Java
 */
public final class Parameter<T> {
  private final String name;
  private final ParameterType type;
  private final String help;
  private Range range = Range.any();
  private List<String> choices = List.of();
  private List<Parameter<?>> keys = List.of();
  private @Nullable Class<?> extensionPoint;
  private @Nullable Object defaultValue;
  private @Nullable Range typical;
  private boolean required = true;
  private boolean auto;
  private OptionalInt length = OptionalInt.empty();

  private Parameter(String name, ParameterType type, String help) {
    Checks.require(name.matches("[A-Za-z][A-Za-z0-9]*"), "name", name, "be a camelCase word");
    this.name = name;
    this.type = type;
    this.help = help;
  }

  /** Describes a number. */
  public static Parameter<Double> number(String name, Range range, String help) {
    return ranged(name, ParameterType.NUMBER, range, help);
  }

  /** Describes a whole number. */
  public static Parameter<Long> integer(String name, Range range, String help) {
    return ranged(name, ParameterType.INTEGER, range, help);
  }

  /** Describes a flag. */
  public static Parameter<Boolean> flag(String name, String help) {
    return new Parameter<>(name, ParameterType.FLAG, help);
  }

  /** Describes a choice among lower-case words. */
  public static Parameter<String> choice(String name, List<String> choices, String help) {
    Parameter<String> parameter = new Parameter<>(name, ParameterType.CHOICE, help);
    parameter.choices = List.copyOf(choices);
    return parameter;
  }

  /** Describes a time from today; its value is in years. */
  public static Parameter<Double> time(String name, String help) {
    return ranged(name, ParameterType.TIME, Range.nonNegative(), help);
  }

  /** Describes a contract's dates. */
  public static Parameter<Dates> dates(String name, String help) {
    return new Parameter<>(name, ParameterType.DATES, help);
  }

  /**
   * Returns a copy of a contract's dates that also takes the word {@code continuous}, which becomes
   * its one {@linkplain #choices choice}. The factory must then ask {@link Dates#isContinuous}.
   */
  public Parameter<T> orContinuous() {
    Checks.require(type == ParameterType.DATES, name, type, "be dates");
    Parameter<T> copy = copy();
    copy.choices = List.of(Dates.CONTINUOUS);
    return copy;
  }

  /** Describes a list of numbers, each in the range. */
  public static Parameter<List<Double>> numbers(String name, Range range, String help) {
    return ranged(name, ParameterType.NUMBERS, range, help);
  }

  /** Describes rows of numbers, each in the range. */
  public static Parameter<List<List<Double>>> matrix(String name, Range range, String help) {
    return ranged(name, ParameterType.MATRIX, range, help);
  }

  /** Describes an asset, named in the job; its value is its index in the market. */
  public static Parameter<Integer> asset(String name, String help) {
    return new Parameter<>(name, ParameterType.ASSET, help);
  }

  /** Describes a slot that a plugin fills. */
  public static <C> Parameter<Component<C>> component(
      String name, Class<C> extensionPoint, String help) {
    Parameter<Component<C>> parameter = new Parameter<>(name, ParameterType.COMPONENT, help);
    parameter.extensionPoint = extensionPoint;
    return parameter;
  }

  /** Describes a slot that several plugins fill. */
  public static <C> Parameter<List<Component<C>>> components(
      String name, Class<C> extensionPoint, String help) {
    Parameter<List<Component<C>>> parameter = new Parameter<>(name, ParameterType.COMPONENTS, help);
    parameter.extensionPoint = extensionPoint;
    return parameter;
  }

  /**
   * Describes a list of maps that each have these keys. In a {@link Spec}, each is a spec whose
   * type is empty. A {@link #time} among the keys places its map, and is neither a Greek nor
   * fitted.
   */
  public static Parameter<List<Arguments>> maps(String name, String help, Parameter<?>... keys) {
    Parameter<List<Arguments>> parameter = new Parameter<>(name, ParameterType.MAPS, help);
    parameter.keys = List.of(keys);
    return parameter;
  }

  private static <V> Parameter<V> ranged(
      String name, ParameterType type, Range range, String help) {
    Parameter<V> parameter = new Parameter<>(name, type, help);
    parameter.range = range;
    return parameter;
  }

  /** Returns a copy that a job may leave out; read it with {@link Arguments#find}. */
  public Parameter<T> optional() {
    Parameter<T> copy = copy();
    copy.required = false;
    return copy;
  }

  /** Returns an optional copy for which the word {@code auto} means the same as leaving it out. */
  public Parameter<T> orAuto() {
    Parameter<T> copy = optional();
    copy.auto = true;
    return copy;
  }

  /** Returns a copy with a default. For a component, see {@link #withDefaultType}. */
  public Parameter<T> withDefault(T value) {
    Parameter<T> copy = optional();
    copy.defaultValue = check(value);
    return copy;
  }

  /** Returns a copy of a component's slot that the named plugin fills by default. */
  public Parameter<T> withDefaultType(String typeName) {
    Checks.require(type == ParameterType.COMPONENT, name, type, "be a component");
    Parameter<T> copy = optional();
    copy.defaultValue = Spec.of(typeName);
    return copy;
  }

  /** Returns a copy that says where yearly values usually lie; calibration starts from there. */
  public Parameter<T> typically(double low, double high) {
    Parameter<T> copy = copy();
    copy.typical = Range.closed(range.check(name, low), range.check(name, high));
    return copy;
  }

  /** Returns a copy of a list of numbers that must hold exactly so many, and so can be fitted. */
  public Parameter<T> withLength(int count) {
    Checks.require(type == ParameterType.NUMBERS, name, type, "be a list of numbers");
    Checks.require(count > 0, "count", count, "be above 0");
    Parameter<T> copy = copy();
    copy.length = OptionalInt.of(count);
    return copy;
  }

  /**
   * Returns the value if it obeys the range or the choices, so that a constructor can share them.
   */
  public T check(T value) {
    checkValue(value);
    return value;
  }

  void checkValue(@Nullable Object value) {
    if (value instanceof Number number) {
      range.check(name, number.doubleValue());
    } else if (value instanceof List<?> list) {
      if (length.isPresent() && list.size() != length.getAsInt()) {
        Checks.require(false, name, list.size(), "list " + length.getAsInt() + " numbers");
      }
      list.forEach(this::checkValue);
    } else if (value instanceof String word && !choices.contains(word)) {
      Checks.require(false, name, word, "be one of " + String.join(", ", choices));
    }
  }

  private Parameter<T> copy() {
    Parameter<T> copy = new Parameter<>(name, type, help);
    copy.range = range;
    copy.choices = choices;
    copy.keys = keys;
    copy.extensionPoint = extensionPoint;
    copy.defaultValue = defaultValue;
    copy.typical = typical;
    copy.required = required;
    copy.auto = auto;
    copy.length = length;
    return copy;
  }

  /** Returns the key in job files. */
  public String name() {
    return name;
  }

  /** Returns how the value is written. */
  public ParameterType type() {
    return type;
  }

  /** Returns one line of help. */
  public String help() {
    return help;
  }

  /** Returns the range of the value, or of each number in it. */
  public Range range() {
    return range;
  }

  /** Returns the words that a choice allows; empty for other types. */
  public List<String> choices() {
    return choices;
  }

  /** Returns the keys of each map in a list of maps; empty for other types. */
  public List<Parameter<?>> keys() {
    return keys;
  }

  /** Returns the extension point of a slot. */
  public Optional<Class<?>> extensionPoint() {
    return Optional.ofNullable(extensionPoint);
  }

  /** Returns the default: a value of this parameter's type, or a {@link Spec} for a slot. */
  public Optional<Object> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** Returns where values usually lie. */
  public Optional<Range> typical() {
    return Optional.ofNullable(typical);
  }

  /** Returns how many numbers a list must hold, if that is fixed. */
  public OptionalInt length() {
    return length;
  }

  /** Returns whether a job must give it. */
  public boolean isRequired() {
    return required;
  }

  /** Returns whether the word {@code auto} may stand for no value. */
  public boolean allowsAuto() {
    return auto;
  }

  @Override
  public String toString() {
    return name;
  }
}
