package dev.saltus.calibration.chain.internal.fitting;

import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.parameter.ModelParameters;
import dev.saltus.api.pricing.ProgressListener;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.ParameterEstimate;
import dev.saltus.calibration.ParameterEstimate.Status;
import dev.saltus.calibration.internal.Coordinate;
import dev.saltus.calibration.internal.ModelSmile;
import dev.saltus.calibration.internal.SearchSpace;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.Warnings;
import dev.saltus.numerics.contour.SharedContour;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Searches a family with pieces or weights, which may be hundreds of numbers, from its one start:
 * on a few quotes of each expiry, and then on all. It prices on a {@link SharedContour}, and
 * reports the prices of the exact method.
 */
final class PieceSearch {
  /** The count of steps that it reports at most. */
  private static final int STEPS = 200;

  private static final int SKETCH_STEPS = 120;

  /** Each expiry keeps more quotes than a piece has numbers, as a rule. */
  private static final int SKETCH_QUOTES = 24;

  /** Steps that gain this share of the loss no longer move the error's second digit. */
  private static final double LEAST_GAIN = 1e-3;

  /**
   * As a share of the volatility, the strongest pull between pieces: about the noise of a liquid
   * quote, so that no number jumps to follow noise, and none is kept from following a real change.
   */
  private static final double STRONGEST_PULL = 3e-3;

  /** Quotes that are met more closely have less noise, and the pull follows them down to this. */
  private static final double WEAKEST_PULL = 1e-4;

  /** In volatility: a contour that is further than this from the exact prices is made finer. */
  private static final double CONTOUR_TOLERANCE = 1e-4;

  /** The cuts of the contour's panels, in the order in which they are tried. */
  private static final int[] CUTS = {1, 4, 16};

  private final ModelFamily family;
  private final List<ModelSummand> summands;
  private final List<MarketSmile> surface;
  private final double level;
  private final ProgressListener progress;
  private int steps;

  private PieceSpace space;
  private boolean converged;

  private PieceSearch(
      ModelFamily family,
      List<ModelSummand> summands,
      List<MarketSmile> surface,
      ProgressListener progress) {
    this.family = family;
    this.summands = summands;
    this.surface = surface;
    this.level = MarketSmile.level(surface);
    this.progress = progress;
    this.space = new PieceSpace(summands, surface, new SharedContour(CUTS[0]));
  }

  /** Returns the search of a family that has several pieces, or weights of fixed shapes. */
  static Optional<PieceSearch> of(
      ModelFamily family, List<MarketSmile> surface, ProgressListener progress) {
    List<ModelSummand> summands = ModelSummand.of(family);
    boolean pieces = summands.stream().anyMatch(summand -> summand.from() > 0);
    if (!pieces && summands.stream().noneMatch(summand -> FixedShape.anyIn(summand.space()))) {
      return Optional.empty();
    }
    return Optional.of(new PieceSearch(family, summands, surface, progress));
  }

  SmileSearch.Optimum run() {
    double[] start = space.start();
    List<MarketSmile> sketch = surface.stream().map(smile -> smile.thinned(SKETCH_QUOTES)).toList();
    double pull = STRONGEST_PULL * level;
    PieceLoss.Trial best = descend(new PieceLoss(space, sketch, start, pull), start, SKETCH_STEPS);
    steps = SKETCH_STEPS;
    while (true) {
      best = descend(new PieceLoss(space, surface, start, pull), best.point, STEPS - SKETCH_STEPS);
      double weaker = Math.max(best.volatilityRmse, WEAKEST_PULL * level);
      if (weaker > pull / 2) {
        break;
      }
      pull = weaker;
    }
    List<ModelSmile> smiles = exactSmiles(best.point);
    for (int k = 1; k < CUTS.length && !agree(best, smiles); k++) {
      space = new PieceSpace(summands, surface, new SharedContour(CUTS[k]));
      best = descend(new PieceLoss(space, surface, start, pull), best.point, STEPS - SKETCH_STEPS);
      smiles = exactSmiles(best.point);
    }
    List<Message> warnings = warnings(agree(best, smiles));
    warnings.addAll(SmileSearch.shortfalls(family, smiles, converged));
    return new SmileSearch.Optimum(
        model(best.point).spec().orElseThrow(),
        estimates(best.point),
        smiles,
        new Warnings(warnings));
  }

  private PieceLoss.Trial descend(PieceLoss loss, double[] from, int maxSteps) {
    PieceDescent descent = new PieceDescent(space, loss, loss.at(from));
    converged =
        descent.run(maxSteps, LEAST_GAIN, () -> progress.update(Math.min(++steps, STEPS), STEPS));
    return descent.current();
  }

  private ModelParameters model(double[] point) {
    Map<String, Double> values = new HashMap<>();
    for (int i = 0; i < point.length; i++) {
      values.put(space.path(i), space.unknowns().get(i).value(point[i]));
    }
    return SearchSpace.outline(family).with(values);
  }

  private List<ModelSmile> exactSmiles(double[] point) {
    return MarketSmile.under(surface, (MarginalModel) model(point).model());
  }

  private boolean agree(PieceLoss.Trial searched, List<ModelSmile> exact) {
    return IntStream.range(0, surface.size())
        .allMatch(
            e ->
                MathArrays.distanceInf(
                        searched.errors.get(e), surface.get(e).cushionedErrors(exact.get(e)))
                    <= CONTOUR_TOLERANCE);
  }

  /** Numbers that a penalty ties together have no errors of their own. */
  private List<ParameterEstimate> estimates(double[] point) {
    Map<String, Status> statuses = new HashMap<>();
    for (int i = 0; i < point.length; i++) {
      PieceSpace.Unknown unknown = space.unknowns().get(i);
      boolean onBound =
          unknown.shape().isPresent()
              ? point[i] == unknown.least()
              : Math.abs(point[i]) == Coordinate.LIMIT;
      statuses.put(
          space.path(i),
          !space.isQuoted(i) ? Status.UNDETERMINED : onBound ? Status.ON_BOUND : Status.FITTED);
    }
    family.fixed().keySet().forEach(path -> statuses.put(path, Status.FIXED));
    List<ParameterEstimate> estimates = new ArrayList<>();
    model(point)
        .values()
        .forEach(
            (path, value) -> {
              Status status = statuses.get(path);
              if (status != null) {
                estimates.add(new ParameterEstimate(path, value, OptionalDouble.empty(), status));
              }
            });
    return estimates;
  }

  private List<Message> warnings(boolean contourHolds) {
    List<Message> warnings = new ArrayList<>();
    String name = family.name() + ": ";
    IntStream.range(0, space.unknowns().size())
        .filter(i -> !space.isQuoted(i))
        .findFirst()
        .ifPresent(
            i ->
                warnings.add(
                    Message.of(
                        name
                            + "no quote depends on the pieces that start after the last expiry, so the data do not determine "
                            + space.path(i)
                            + " and the like.")));
    int faint = surface.stream().mapToInt(MarketSmile::faintQuotes).sum();
    if (faint > 0) {
      warnings.add(
          Message.of(
              name
                  + faint
                  + " quotes are worth under a billionth of the forward, so the search gave their volatilities little weight; narrow ",
              Hint.MONEYNESS,
              "."));
    }
    if (!contourHolds) {
      warnings.add(
          Message.of(
              name
                  + "the search's prices were rough for this model, so a closer fit may exist; the errors shown are exact."));
    }
    return warnings;
  }
}
