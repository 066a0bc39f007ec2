package dev.saltus.calibration.chain.internal.fitting;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.internal.SearchSpace;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Builds the template of a model around a Lévy family, with what that holds and frees. */
public final class NestedFamilies {
  /** The exponent at which variance grows as a Lévy model's does. */
  private static final double LEVY_EXPONENT = 0.5;

  private NestedFamilies() {}

  /** Returns a piece for each expiry, all starting from a rough fit of one model to the surface. */
  public static ModelFamily piecewise(
      ModelFamily base, List<MarketSmile> surface, Catalog catalog) {
    SearchSpace space = levySpace(base, NestingKeys.PIECEWISE);
    Spec start = space.spec(space.start());
    if (!FixedShape.anyIn(space)) {
      SmileSearch.SearchEnd rough = new SmileSearch(surface, (done, planned) -> {}).outline(space);
      space = rough.space();
      start = space.spec(rough.end().trial().point());
    }
    return around(
        inPieces(start, surface),
        IntStream.range(0, surface.size()).mapToObj(NestingKeys::piece).toList(),
        space.family(),
        catalog);
  }

  private static Spec inPieces(Spec model, List<MarketSmile> surface) {
    return Spec.of(NestingKeys.PIECEWISE)
        .with(
            NestingKeys.PIECES,
            surface.stream()
                .map(
                    smile ->
                        Spec.of("")
                            .with(NestingKeys.UNTIL, smile.time())
                            .with(NestingKeys.MODEL, model))
                .toList());
  }

  /** Returns a template in which a piecewise of one piece with no end has one for each expiry. */
  public static Spec withKnots(Spec template, List<MarketSmile> surface) {
    if (template.type().equals(NestingKeys.SUM)) {
      return template.with(
          NestingKeys.MODELS,
          template.list(NestingKeys.MODELS, Spec.class).stream()
              .map(part -> withKnots(part, surface))
              .toList());
    }
    if (template.type().equals(NestingKeys.PIECEWISE)) {
      Spec first = template.list(NestingKeys.PIECES, Spec.class).get(0);
      if (!first.values().containsKey(NestingKeys.UNTIL)) {
        return inPieces(first.get(NestingKeys.MODEL, Spec.class), surface);
      }
    }
    return template;
  }

  /** Returns the self-similar models over a family. */
  public static ModelFamily sato(ModelFamily base, Catalog catalog) {
    SearchSpace space = levySpace(base, NestingKeys.SATO);
    return around(
        Spec.of(NestingKeys.SATO)
            .with(NestingKeys.BASE, space.spec(space.start()))
            .with(NestingKeys.EXPONENT, LEVY_EXPONENT),
        List.of(NestingKeys.BASE),
        base,
        catalog);
  }

  /**
   * Returns a family with a scale for each jump mixture that has free weights and states no scale,
   * or nothing if it has no such part.
   */
  public static Optional<ModelFamily> withJumpScale(ModelFamily family, double scale) {
    return withMixtures(family, NestingKeys.SCALE, scale);
  }

  /** Returns the same for mixtures whose normal jumps are rises. */
  public static Optional<ModelFamily> withNormalRises(ModelFamily family) {
    return withMixtures(family, NestingKeys.NORMAL_MEAN, 1);
  }

  private static Optional<ModelFamily> withMixtures(ModelFamily family, String key, double value) {
    Map<String, Object> fixed = new HashMap<>(family.fixed());
    for (ModelSummand summand : ModelSummand.of(family)) {
      SearchSpace space = summand.space();
      if (space.family().name().equals(NestingKeys.MIXTURE)
          && !space.coordinates().isEmpty()
          && !space.spec(space.start()).values().containsKey(key)) {
        fixed.put(summand.prefix() + key, value);
      }
    }
    return Optional.of(new ModelFamily(family.factory(), fixed, family.freed()))
        .filter(scaled -> !scaled.equals(family));
  }

  private static SearchSpace levySpace(ModelFamily base, String type) {
    SearchSpace space = SearchSpace.of(base);
    if (!space.mayGive(LevyModel.class)) {
      throw new InvalidInputException(
          "model", type + " must be over a Lévy model of one asset, got " + base.name());
    }
    return space;
  }

  private static ModelFamily around(
      Spec template, List<String> paths, ModelFamily base, Catalog catalog) {
    Map<String, Object> fixed = new HashMap<>();
    Set<String> freed = new HashSet<>();
    for (String path : paths) {
      // What is no number is in the template already, and no search moves it.
      base.fixed().entrySet().stream()
          .filter(held -> held.getValue() instanceof Double)
          .forEach(held -> fixed.put(path + "." + held.getKey(), held.getValue()));
      base.freed().forEach(name -> freed.add(path + "." + name));
    }
    return new ModelFamily(ModelFamily.of(template, catalog).factory(), fixed, freed);
  }
}
