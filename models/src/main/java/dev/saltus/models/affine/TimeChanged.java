package dev.saltus.models.affine;

import dev.saltus.api.Checks;
import dev.saltus.api.clock.Clock;
import dev.saltus.api.clock.ClockedModel;
import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.clock.TimeChange.Correction;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.List;
import java.util.Locale;

/**
 * A Lévy model L on an independent clock that shows I. Corrected on the clock, the price over its
 * forward is the martingale exp(L(I) − κ(1) I). Corrected by the calendar it is exp(L(I)) /
 * E[exp(L(I))], in which L's own drift counts.
 *
 * @param model L, with a finite E[exp(L)]
 * @param clock any
 * @param correction how the price is kept at its forward
 */
public record TimeChanged(LevyModel model, Clock clock, Correction correction)
    implements ClockedModel {
  private static final Parameter<Component<Model>> MODEL =
      Parameter.component("model", Model.class, "the Levy model that runs on the clock");
  private static final Parameter<Component<Clock>> CLOCK =
      Parameter.component("clock", Clock.class, "the random clock");
  private static final Parameter<String> CORRECTION =
      Parameter.choice(
              "correction",
              List.of("clock", "calendar"),
              "keeps the forward by a drift on the clock, a martingale, or by a factor for each date")
          .withDefault("clock");

  /** Checks that the model has a forward. */
  public TimeChanged {
    TimeChange.of(model, clock, 0, correction);
  }

  /** Returns the martingale. */
  public static TimeChanged of(LevyModel model, Clock clock) {
    return new TimeChanged(model, clock, Correction.CLOCK);
  }

  @Override
  public TimeChange timeChange() {
    return TimeChange.of(model, clock, 0, correction);
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(
          Model.class,
          "time-changed",
          "Any Levy model on a random clock",
          MODEL,
          CLOCK,
          CORRECTION);
    }

    @Override
    public Model create(Arguments arguments) {
      Component<Model> model = arguments.get(MODEL);
      Checks.require(
          model.instance() instanceof LevyModel,
          MODEL.name(),
          model.name(),
          "be a Levy model of one asset");
      return new TimeChanged(
          (LevyModel) model.instance(),
          arguments.get(CLOCK).instance(),
          Correction.valueOf(arguments.get(CORRECTION).toUpperCase(Locale.ROOT)));
    }
  }
}
