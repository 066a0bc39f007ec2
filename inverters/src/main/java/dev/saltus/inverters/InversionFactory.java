package dev.saltus.inverters;

import dev.saltus.api.Range;
import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.TableCache;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sampler that draws any model by inverting its tabulated cdf. */
final class InversionFactory extends Factory<IncrementSampler> {
  /** A tail can be followed only while it is many times larger than the error of the cdf. */
  private static final double INVERTERS_SHARE = 1.0 / 200;

  private static final Parameter<Component<CdfInverter>> INVERTER =
      Parameter.component("inverter", CdfInverter.class, "how the cdf is computed")
          .withDefaultType("auto");

  private static final Parameter<String> INTERPOLATION =
      Parameter.choice(
              "interpolation",
              List.of("linear", "hermite"),
              "selects an even grid with binary search, in place of the search-free table")
          .optional();
  private static final Parameter<Long> POINTS =
      Parameter.integer(
              "points",
              Range.closed(2, 1 << 16),
              "selects the even grid too, with this many intervals in place of 1024")
          .optional();

  /** How a job wants its tables made; with no grid they are search-free. */
  private record Settings(Spec inverter, Optional<EvenGridTable.Layout> grid) {}

  /**
   * Everything on which a table depends, so that a kept one has the bits of a fresh one. A cache
   * may be shared with a Saltus in which the inverter's name stands for another class.
   */
  private record TableKey(
      LevyModel model,
      double time,
      double accuracy,
      double lowestMoment,
      double highestMoment,
      Settings settings,
      Class<?> inverter) {}

  private final TableCache cache;

  @Inject
  InversionFactory(TableCache cache) {
    super(
        IncrementSampler.class,
        "inversion",
        "Any model, from a table of its quantiles.",
        INVERTER,
        INTERPOLATION,
        POINTS);
    this.cache = cache;
  }

  @Override
  public IncrementSampler create(Arguments arguments) {
    Component<CdfInverter> inverter = arguments.get(INVERTER);
    Settings settings = new Settings(inverter.spec(), grid(arguments));
    return request -> {
      TableKey key =
          new TableKey(
              request.model(),
              request.time(),
              request.accuracy(),
              request.lowestMoment(),
              request.highestMoment(),
              settings,
              inverter.instance().getClass());
      return cache.get(key, () -> build(request, inverter.instance(), settings)).sampler();
    };
  }

  private static Optional<EvenGridTable.Layout> grid(Arguments arguments) {
    Optional<String> interpolation = arguments.find(INTERPOLATION);
    Optional<Long> points = arguments.find(POINTS);
    if (interpolation.isEmpty() && points.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new EvenGridTable.Layout(
            points.orElse(1024L).intValue(), interpolation.equals(Optional.of("hermite"))));
  }

  private static TableCache.Entry build(
      StepRequest request, CdfInverter inverter, Settings settings) {
    TableGoal goal = new TableGoal(request);
    double tolerance =
        settings.grid().isPresent() ? EvenGridTable.TOLERANCE : INVERTERS_SHARE * goal.accuracy();
    InversionRequest inversion = InversionRequest.of(goal.law(), tolerance);
    Map<String, Object> choices = new LinkedHashMap<>();
    choices.put(
        INVERTER.name(),
        inverter instanceof AutoInverter
            ? Spec.of(AutoInverter.choose(inversion).name())
            : settings.inverter());
    settings
        .grid()
        .ifPresent(
            grid -> {
              choices.put(INTERPOLATION.name(), grid.hermite() ? "hermite" : "linear");
              choices.put(POINTS.name(), (long) grid.intervals());
            });
    SizedTable table;
    if (goal.moments().width() == 0) {
      table = new ConstantTable(goal.moments().centre());
    } else if (settings.grid().isPresent()) {
      table = new EvenGridTable(goal, inverter.invert(inversion), settings.grid().get());
    } else {
      table = SearchFreeTable.of(goal, inverter.invert(inversion));
    }
    return new TableCache.Entry(
        new TableStep(table, Collections.unmodifiableMap(choices)), table.bytes());
  }
}
