package dev.saltus.calibration.internal;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.parameter.ModelParameters;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.ParameterType;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A family's models as points, with a {@link Coordinate} for each free number among the {@link
 * ModelParameters}. A parameter that only moves the law along the line is no coordinate: prices
 * ignore it, and a fit to returns sets it from the shift that it finds.
 */
public final class SearchSpace {
  /** The key that gives a location to a model with no such parameter. */
  public static final String DRIFT = "drift";

  /** Rules across parameters may refuse most typical points, so this many are tried for a model. */
  private static final int PROBES = 64;

  /** A shift has the same slope at a low and a high frequency, up to this relative rounding. */
  private static final double SAME_SLOPE = 1e-9;

  /** A slope below this is the rounding of an exponent. */
  private static final double NO_SLOPE = 1e-12;

  private static final Set<ParameterType> FITTED_TYPES =
      EnumSet.of(ParameterType.NUMBER, ParameterType.NUMBERS, ParameterType.MATRIX);

  private final ModelFamily family;
  private final ModelParameters base;
  private final List<Coordinate> coordinates;
  private final Optional<Location> location;

  /** A parameter that adds {@code slope} times its value to the log-return, and does no more. */
  private record Location(String path, double slope) {}

  private SearchSpace(
      ModelFamily family,
      ModelParameters base,
      List<Coordinate> coordinates,
      Optional<Location> location) {
    this.family = family;
    this.base = base;
    this.coordinates = coordinates;
    this.location = location;
  }

  /**
   * Returns the space of a family.
   *
   * @throws InvalidInputException if it needs a value that is neither a number nor fixed
   */
  public static SearchSpace of(ModelFamily family) {
    ModelParameters all = outline(family);
    Map<String, Double> values = all.values();
    List<Coordinate> free = new ArrayList<>();
    all.declarations()
        .forEach(
            (path, parameter) -> {
              if (isFitted(family, path, parameter, values.get(path))) {
                free.add(new Coordinate(path, parameter));
              }
            });
    List<Location> locations =
        new SearchSpace(family, all, List.copyOf(free), Optional.empty()).locations();
    locations.forEach(each -> free.removeIf(coordinate -> coordinate.name().equals(each.path())));
    // A location within a part keeps the template's value, and the whole gets a drift.
    Optional<Location> own =
        locations.stream()
            .filter(
                each ->
                    family.factory().parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(each.path())))
            .findFirst();
    return new SearchSpace(family, withFixed(family, own.map(Location::path)), free, own);
  }

  /** Returns a family's model with what it holds, and stand-ins for its free numbers. */
  public static ModelParameters outline(ModelFamily family) {
    return withFixed(family, Optional.empty());
  }

  /**
   * Returns the model whose free numbers a point replaces, with a location that is not held at 0.
   */
  private static ModelParameters withFixed(ModelFamily family, Optional<String> location) {
    if (family.template().isEmpty()) {
      return ModelParameters.of(outline(family, location), new OneFactoryCatalog(family.factory()));
    }
    Map<String, Double> held = new HashMap<>();
    location.ifPresent(path -> held.put(path, 0.0));
    family.fixed().forEach((path, value) -> held.put(path, ((Number) value).doubleValue()));
    return family.template().orElseThrow().with(held);
  }

  /**
   * Describes a factory's model by what is held, and by a stand-in for each number that is free.
   */
  private static Spec outline(ModelFamily family, Optional<String> location) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter<?> parameter : family.factory().parameters()) {
      String name = parameter.name();
      Object fallback = parameter.defaultValue().orElse(null);
      if (family.fixed().containsKey(name)) {
        values.put(name, family.fixed().get(name));
      } else if (parameter.length().isPresent() && parameter.isRequired()) {
        values.put(name, new double[parameter.length().getAsInt()]);
      } else if (parameter.type() != ParameterType.NUMBER) {
        if (parameter.isRequired()) {
          throw new InvalidInputException(
              "model",
              family.name()
                  + " cannot be fitted: its parameter "
                  + name
                  + " is not a number, and was not fixed. Name a model of one asset, or give a template");
        }
      } else if (location.equals(Optional.of(name))) {
        if (parameter.isRequired() || (fallback != null && !fallback.equals(0.0))) {
          values.put(name, 0.0);
        }
      } else if (isFitted(family, name, parameter, fallback)) {
        values.put(name, fallback == null ? 0.0 : fallback);
      }
    }
    return new Spec(family.name(), values);
  }

  private static boolean isFitted(
      ModelFamily family, String path, Parameter<?> parameter, @Nullable Object usual) {
    Range range = parameter.range();
    boolean inside =
        usual instanceof Double value && value > range.lower() && value < range.upper();
    boolean held = family.fixed().keySet().stream().anyMatch(key -> isWithin(path, key));
    return !held
        && (family.freed().contains(path)
            || (FITTED_TYPES.contains(parameter.type()) && (parameter.isRequired() || inside)));
  }

  private static boolean isWithin(String path, String key) {
    return path.equals(key) || path.startsWith(key + "[") || path.startsWith(key + ".");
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
    return location.map(Location::path).orElse(DRIFT);
  }

  /** Returns how much a unit of {@link #locationKey} adds to the log-return. */
  public double locationSlope() {
    return location.map(Location::slope).orElse(1.0);
  }

  /** Returns whether the family holds the location. */
  public boolean isLocationFixed() {
    return family.fixed().containsKey(locationKey());
  }

  /**
   * Returns points spread evenly over the typical values, starting with their middle; a template's
   * own point comes before them.
   */
  public List<double[]> starts(int count) {
    if (coordinates.isEmpty()) {
      return List.of(new double[0]);
    }
    List<double[]> starts = new ArrayList<>();
    family.template().ifPresent(template -> starts.add(point(template.values())));
    if (count == 0) {
      return starts;
    }
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(coordinates.size());
    sobol.nextVector();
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

  /** Returns the point of some values by their paths; a parameter that they lack is typical. */
  public double[] point(Map<String, ?> values) {
    return coordinates.stream()
        .mapToDouble(
            each ->
                values.get(each.name()) instanceof Number value ? each.of(value.doubleValue()) : 0)
        .toArray();
  }

  /** Returns the model at a point in job syntax. Entries beyond the coordinates are ignored. */
  public Spec spec(double[] point) {
    return at(point).spec().orElseThrow();
  }

  /** Returns the numbers that the model at a point states, by their paths and in its order. */
  Map<String, Double> numbers(double[] point) {
    Map<String, Double> all = at(point).values();
    Map<String, Double> stated = new LinkedHashMap<>();
    spec(point)
        .values()
        .forEach(
            (key, value) -> {
              if (value instanceof Long whole) {
                stated.put(key, whole.doubleValue());
              }
              all.keySet().stream()
                  .filter(path -> isWithin(path, key))
                  .forEach(path -> stated.put(path, all.get(path)));
            });
    return stated;
  }

  /** Builds the model at a point. */
  public Model model(double[] point) {
    return at(point).model();
  }

  /** Returns whether any typical point gives a model of this kind, or none gives a model at all. */
  public boolean mayGive(Class<? extends Model> kind) {
    return firstValid().map(valid -> kind.isInstance(valid.model())).orElse(true);
  }

  /** Returns the value of each coordinate at a point. */
  public double[] values(double[] point) {
    return IntStream.range(0, coordinates.size())
        .mapToDouble(i -> coordinates.get(i).value(point[i]))
        .toArray();
  }

  /** Returns the model's numbers with a value for each coordinate, which may lie on a bound. */
  public ModelParameters withValues(double[] values) {
    Map<String, Double> byPath = new HashMap<>();
    for (int i = 0; i < coordinates.size(); i++) {
      byPath.put(coordinates.get(i).name(), values[i]);
    }
    return base.with(byPath);
  }

  /** Returns the first of the {@link #starts} that gives a model, or else the very first. */
  public double[] start() {
    return firstValidPoint().orElseGet(() -> starts(1).get(0));
  }

  private ModelParameters at(double[] point) {
    return withValues(values(point));
  }

  private Optional<ModelParameters> firstValid() {
    return firstValidPoint().map(this::at);
  }

  private Optional<double[]> firstValidPoint() {
    return IntStream.of(0, PROBES)
        .boxed()
        .flatMap(count -> starts(count).stream())
        .filter(point -> Attempt.of(() -> model(point)).isPresent())
        .findFirst();
  }

  private List<Location> locations() {
    List<Location> found = new ArrayList<>();
    firstValid()
        .ifPresent(
            valid ->
                valid
                    .declarations()
                    .forEach(
                        (path, parameter) -> {
                          if (FITTED_TYPES.contains(parameter.type())
                              && parameter.range().equals(Range.any())) {
                            Attempt.of(() -> asLocation(valid, path))
                                .flatMap(any -> any)
                                .ifPresent(found::add);
                          }
                        }));
    return found;
  }

  /** A location adds i·u·slope to the log of the characteristic function, whatever u is. */
  private Optional<Location> asLocation(ModelParameters valid, String path) {
    if (!(valid.with(Map.of(path, 0.0)).model() instanceof MarginalModel at)
        || !(valid.with(Map.of(path, 1.0)).model() instanceof MarginalModel moved)) {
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
    boolean onlyMoves = far.subtract(near.getReal()).abs() < SAME_SLOPE * Math.abs(near.getReal());
    // On a clock that is compensated, a part's drift moves nothing at all.
    boolean inert = path.contains(".") && near.abs() + far.abs() < NO_SLOPE;
    return onlyMoves || inert ? Optional.of(new Location(path, near.getReal())) : Optional.empty();
  }
}
