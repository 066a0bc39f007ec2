package dev.saltus.api.plugin;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.market.Market;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The checked values that a {@link Factory} builds from. */
public final class Arguments {
  private final Map<String, Object> values;
  private final Spec given;
  private final @Nullable Market market;

  private Arguments(Map<String, Object> values, Spec given, @Nullable Market market) {
    this.values = values;
    this.given = given;
    this.market = market;
  }

  /**
   * Checks values against a factory's parameters and fills in the defaults.
   *
   * @param values by parameter name, each of the parameter's Java type; a slot with a default type
   *     must be present, already built
   */
  public static Arguments of(Factory<?> factory, Map<String, ?> values) {
    return checked(factory.name(), factory.parameters(), values);
  }

  /** Does the same for one map of a {@linkplain Parameter#maps list of maps}. */
  public static Arguments ofMap(Parameter<?> list, Map<String, ?> values) {
    return checked("each of " + list.name(), list.keys(), values);
  }

  private static Arguments checked(
      String owner, List<Parameter<?>> parameters, Map<String, ?> values) {
    Map<String, Object> checked = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      Object value = values.get(parameter.name());
      if (value != null) {
        parameter.checkValue(value);
        checked.put(parameter.name(), value);
      } else if (parameter.isRequired()) {
        throw new InvalidInputException(
            parameter.name(), owner + " needs " + parameter.name() + " (" + parameter.help() + ")");
      } else {
        parameter
            .defaultValue()
            .filter(fallback -> !(fallback instanceof Spec))
            .ifPresent(fallback -> checked.put(parameter.name(), fallback));
      }
    }
    for (String key : values.keySet()) {
      if (!checked.containsKey(key)) {
        throw new InvalidInputException(key, owner + " has no parameter " + key);
      }
    }
    return new Arguments(checked, Spec.of(owner), null);
  }

  /** Returns a copy that knows which values the job itself gave. */
  public Arguments withGiven(Spec spec) {
    return new Arguments(values, spec, market);
  }

  /** Returns a copy that knows the job's market. */
  public Arguments withMarket(Market jobMarket) {
    return new Arguments(values, given, jobMarket);
  }

  /** Returns the value of a parameter that is required or has a default. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    parameter.name(),
                    given.type() + " needs " + parameter.name() + " (" + parameter.help() + ")"));
  }

  /** Returns the value of a parameter, or nothing if it was left out or given as {@code auto}. */
  @SuppressWarnings("unchecked") // The value was bound by this very description.
  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable((T) values.get(parameter.name()));
  }

  /** Returns the type and the values that the job gave, without the defaults. */
  public Spec given() {
    return given;
  }

  /** Returns the job's market, for a contract whose terms default to today's prices. */
  public Market market() {
    if (market == null) {
      throw new InvalidInputException("market", given.type() + " needs a market");
    }
    return market;
  }
}
