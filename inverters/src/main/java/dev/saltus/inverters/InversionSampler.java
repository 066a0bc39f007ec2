package dev.saltus.inverters;

import dev.saltus.api.PricingException;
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
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.api.sampling.TableCache;
import dev.saltus.inverters.internal.searchfree.SearchFreeTable;
import dev.saltus.inverters.internal.table.ConstantTable;
import dev.saltus.inverters.internal.table.EvenGridTable;
import dev.saltus.inverters.internal.table.SizedTable;
import dev.saltus.inverters.internal.table.TableGoal;
import dev.saltus.inverters.internal.table.TableStep;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sampler that draws any model by inverting its tabulated cdf. */
final class InversionSampler implements IncrementSampler {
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
  private record TableSettings(Spec inverter, Optional<EvenGridTable.GridLayout> grid) {}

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
      TableSettings settings,
      Class<?> inverter) {}

  private final TableCache cache;
  private final CdfInverter inverter;
  private final TableSettings settings;

  private InversionSampler(TableCache cache, CdfInverter inverter, TableSettings settings) {
    this.cache = cache;
    this.inverter = inverter;
    this.settings = settings;
  }

  @Override
  public StepSampler prepare(StepRequest request) {
    TableKey key =
        new TableKey(
            request.model(),
            request.time(),
            request.accuracy(),
            request.lowestMoment(),
            request.highestMoment(),
            settings,
            inverter.getClass());
    try {
      return cache.get(key, () -> build(request)).sampler();
    } catch (PricingException failure) {
      if (request.model().poissonJumps().isEmpty()) {
        throw failure;
      }
      throw new PricingException(
          "the steps have no table to this accuracy, as when all jumps are nearly of one size."
              + " Unless they run on a clock, take the sampler compound-poisson, which needs none",
          failure);
    }
  }

  private TableCache.Entry build(StepRequest request) {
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

  static final class SamplerFactory extends Factory<IncrementSampler> {
    private final TableCache cache;

    @Inject
    SamplerFactory(TableCache cache) {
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
      return new InversionSampler(
          cache, inverter.instance(), new TableSettings(inverter.spec(), grid(arguments)));
    }

    private static Optional<EvenGridTable.GridLayout> grid(Arguments arguments) {
      Optional<String> interpolation = arguments.find(INTERPOLATION);
      Optional<Long> points = arguments.find(POINTS);
      if (interpolation.isEmpty() && points.isEmpty()) {
        return Optional.empty();
      }
      return Optional.of(
          new EvenGridTable.GridLayout(
              points.orElse(1024L).intValue(), interpolation.equals(Optional.of("hermite"))));
    }
  }
}
