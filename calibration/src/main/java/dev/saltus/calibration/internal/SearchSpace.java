package dev.saltus.calibration.internal;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.ParameterType;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.numbers.complex.Complex;

/**
 * A family's models as points, with a {@link Coordinate} for each free parameter. A parameter that
 * only moves the law along the line is no coordinate: prices ignore it, and a fit to returns sets
 * it from the shift that it finds.
 */
public final class SearchSpace {
  /** The key that gives a location to a model with no such parameter. */
  public static final String DRIFT = "drift";

  private static final int PROBES = 64;

  private final ModelFamily family;
  private final List<Coordinate> coordinates;
  private final Optional<Location> location;

  /** A parameter that adds {@code slope} times its value to the log-return, and does no more. */
  private record Location(String name, double slope) {}

  private SearchSpace(
      ModelFamily family, List<Coordinate> coordinates, Optional<Location> location) {
    this.family = family;
    this.coordinates = coordinates;
    this.location = location;
  }

  /**
   * Returns the space of a family.
   *
   * @throws InvalidInputException if it needs a value that is neither a number nor fixed
   */
  public static SearchSpace of(ModelFamily family) {
    List<Coordinate> free = new ArrayList<>();
    for (Parameter<?> parameter : family.factory().parameters()) {
      if (family.fixed().containsKey(parameter.name())) {
        continue;
      }
      if (parameter.type() != ParameterType.NUMBER && parameter.isRequired()) {
        throw new InvalidInputException(
            "model",
            family.name()
                + " cannot be fitted: its parameter "
                + parameter.name()
                + " is not a number, and was not fixed. Name a model of one asset");
      }
      if (isFitted(family, parameter)) {
        free.add(new Coordinate(parameter));
      }
    }
    Optional<Location> location = new SearchSpace(family, free, Optional.empty()).findLocation();
    return new SearchSpace(
        family,
        free.stream()
            .filter(each -> location.isEmpty() || !each.name().equals(location.get().name()))
            .toList(),
        location);
  }

  private static boolean isFitted(ModelFamily family, Parameter<?> parameter) {
    Range range = parameter.range();
    boolean defaultInside =
        parameter.defaultValue().orElse(null) instanceof Double value
            && value > range.lower()
            && value < range.upper();
    return parameter.type() == ParameterType.NUMBER
        && (parameter.isRequired() || defaultInside || family.freed().contains(parameter.name()));
  }

  /** Returns the family. */
  public ModelFamily family() {
    return family;
  }

  /** Returns the coordinates of a point, in order. */
  public List<Coordinate> coordinates() {
    return coordinates;
  }

  /** Returns the key that holds the law's location: the model's own, or else {@link #DRIFT}. */
  public String locationKey() {
    return location.map(Location::name).orElse(DRIFT);
  }

  /** Returns how much a unit of {@link #locationKey} adds to the log-return. */
  public double locationSlope() {
    return location.map(Location::slope).orElse(1.0);
  }

  /** Returns whether the family holds the location. */
  public boolean isLocationFixed() {
    return family.fixed().containsKey(locationKey());
  }

  /** Returns points spread evenly over the typical values, starting with their middle. */
  public List<double[]> starts(int count) {
    if (coordinates.isEmpty()) {
      return List.of(new double[0]);
    }
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(coordinates.size());
    sobol.nextVector();
    List<double[]> starts = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double[] point = sobol.nextVector();
      Arrays.setAll(point, i -> (2 * point[i] - 1) * coordinates.get(i).reach());
      starts.add(point);
    }
    return starts;
  }

  /** Returns the spaces in which one free parameter is held at an end that its range includes. */
  public List<SearchSpace> faces() {
    List<SearchSpace> faces = new ArrayList<>();
    for (Coordinate coordinate : coordinates) {
      Range range = coordinate.range();
      ModelFamily unfreed =
          new ModelFamily(family.factory(), family.fixed(), without(coordinate.name()));
      if (range.includesLower()) {
        faces.add(of(unfreed.fixing(coordinate.name(), range.lower())));
      }
      if (range.includesUpper()) {
        faces.add(of(unfreed.fixing(coordinate.name(), range.upper())));
      }
    }
    return faces;
  }

  private Set<String> without(String name) {
    return family.freed().stream().filter(each -> !each.equals(name)).collect(Collectors.toSet());
  }

  /** Returns the point of a model in job syntax; a parameter that it lacks is typical. */
  public double[] point(Spec model) {
    return coordinates.stream()
        .mapToDouble(
            each ->
                model.values().get(each.name()) instanceof Number value
                    ? each.of(value.doubleValue())
                    : 0)
        .toArray();
  }

  /** Returns the model at a point in job syntax. Entries beyond the coordinates are ignored. */
  public Spec spec(double[] point) {
    Map<String, Object> given = new HashMap<>(family.fixed());
    for (int i = 0; i < coordinates.size(); i++) {
      given.put(coordinates.get(i).name(), coordinates.get(i).value(point[i]));
    }
    Map<String, Object> ordered = new LinkedHashMap<>();
    for (Parameter<?> parameter : family.factory().parameters()) {
      Object value = given.get(parameter.name());
      boolean zeroNeeded =
          parameter.name().equals(locationKey())
              && (parameter.isRequired()
                  || parameter
                      .defaultValue()
                      .filter(fallback -> !fallback.equals(0.0))
                      .isPresent());
      if (value != null || zeroNeeded) {
        ordered.put(parameter.name(), value == null ? 0.0 : value);
      }
    }
    return new Spec(family.name(), ordered);
  }

  /** Builds the model at a point. */
  public Model model(double[] point) {
    return build(spec(point));
  }

  /** Returns whether any typical point gives a model of this kind, or none gives a model at all. */
  public boolean mayGive(Class<? extends Model> kind) {
    return firstValid().map(spec -> kind.isInstance(build(spec))).orElse(true);
  }

  private Model build(Spec spec) {
    return family.factory().create(Arguments.of(family.factory(), spec.values()));
  }

  private Optional<Spec> firstValid() {
    return starts(PROBES).stream()
        .map(this::spec)
        .filter(spec -> Attempt.of(() -> build(spec)).isPresent())
        .findFirst();
  }

  private Optional<Location> findLocation() {
    return firstValid()
        .flatMap(
            spec ->
                family.factory().parameters().stream()
                    .filter(
                        each ->
                            each.type() == ParameterType.NUMBER && each.range().equals(Range.any()))
                    .flatMap(
                        each ->
                            Attempt.of(() -> asLocation(spec, each.name()))
                                .flatMap(found -> found)
                                .stream())
                    .findFirst());
  }

  /** A location adds i·u·slope to the log of the characteristic function, whatever u is. */
  private Optional<Location> asLocation(Spec spec, String name) {
    if (!(build(spec.with(name, 0.0)) instanceof MarginalModel at)
        || !(build(spec.with(name, 1.0)) instanceof MarginalModel moved)) {
      return Optional.empty();
    }
    CharacteristicFunction from = at.logReturn(1);
    CharacteristicFunction to = moved.logReturn(1);
    DoubleFunction<Complex> slope =
        u ->
            to.log(Complex.ofCartesian(u, 0))
                .subtract(from.log(Complex.ofCartesian(u, 0)))
                .divideImaginary(u)
                .add(to.shift() - from.shift());
    Complex near = slope.apply(0.5);
    Complex far = slope.apply(20);
    boolean onlyMoves = far.subtract(near.getReal()).abs() < 1e-9 * Math.abs(near.getReal());
    return onlyMoves ? Optional.of(new Location(name, near.getReal())) : Optional.empty();
  }
}
