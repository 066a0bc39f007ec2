package dev.saltus.calibration.chain.internal.fitting;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.ProgressListener;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.ParameterEstimate;
import dev.saltus.calibration.internal.DampedNewton;
import dev.saltus.calibration.internal.FitDiagnostics;
import dev.saltus.calibration.internal.LocalQuadratic;
import dev.saltus.calibration.internal.ModelSmile;
import dev.saltus.calibration.internal.Objective;
import dev.saltus.calibration.internal.SearchSpace;
import dev.saltus.calibration.internal.TrialPoint;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.HintedException;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Searches a family for the best fit to a surface: from many starts on a few of the quotes, and
 * then from the best of those on all. Prices are exact, and their derivatives a {@link
 * SmileTangent}'s. A family with pieces or weights goes to a {@link PieceSearch}.
 *
 * <p>Quotes often leave a direction flat, as one expiry does Heston's rate of reversion, and a
 * search would follow it to absurd values for a trifling gain. So it is tethered: the squared error
 * grows by a small share of itself as a parameter leaves its typical values. If the quotes turn out
 * to determine every parameter, the tether is dropped for the last steps.
 */
public final class SmileSearch {

  /** Typical points that are priced once each; a few dozen cover up to eight parameters. */
  private static final int SCREENED = 48;

  /** The best of those are followed: two more than there are parameters, and at least these. */
  private static final int FEWEST_STARTS = 4;

  /** The sketch has enough expiries and strikes for the term structure and the smile's shape. */
  private static final int SKETCH_EXPIRIES = 6;

  private static final int SKETCH_QUOTES = 24;

  /** A second optimum is followed if it is different, but within this factor of the best. */
  private static final double RIVAL = 1.5;

  /** However well a model fits, quotes are taken to be no better than this, in volatility. */
  private static final double LEAST_NOISE = 1e-5;

  /** A factor of e beyond the typical values costs the square of this, as a share of the error. */
  private static final double TETHER = 0.1;

  /** A rough search only has to find the right valley, and a fine one the printed digits. */
  private static final DampedNewton ROUGH = DampedNewton.approximate(50, 3e-3, 1e-12);

  private static final DampedNewton FINE = DampedNewton.approximate(120, 3e-5, 1e-16);

  private final List<MarketSmile> surface;
  private final List<MarketSmile> sketch;
  private final int quotes;
  private final ProgressListener progress;

  /** The best model of a family, with its smile on each expiry. */
  public record Optimum(
      Spec model, List<ParameterEstimate> parameters, List<ModelSmile> smiles, Warnings warnings) {}

  record SearchEnd(SearchSpace space, DampedNewton.End end) {}

  /** Takes the smiles by rising expiry. */
  public SmileSearch(List<MarketSmile> surface, ProgressListener progress) {
    this.progress = progress;
    this.surface = surface;
    this.quotes = surface.stream().mapToInt(MarketSmile::size).sum();
    int each = surface.size() > 2 ? SKETCH_QUOTES / 2 : SKETCH_QUOTES;
    this.sketch =
        MarketSmile.spread(surface.size(), SKETCH_EXPIRIES)
            .mapToObj(i -> surface.get(i).thinned(each))
            .toList();
  }

  /** Fits a family of models of one asset. */
  public Optimum run(ModelFamily family) {
    return PieceSearch.of(family, surface, progress)
        .map(PieceSearch::run)
        .orElseGet(() -> fromManyStarts(family));
  }

  private Optimum fromManyStarts(ModelFamily family) {
    SearchSpace space = SearchSpace.of(family);
    if (!space.mayGive(MarginalModel.class)) {
      throw new InvalidInputException(
          "model", "model must be of one asset to be calibrated, got " + family.name());
    }
    int free = space.coordinates().size();
    if (quotes < free) {
      throw new HintedException(
          "",
          family.name()
              + " has "
              + free
              + " free parameters, but only "
              + quotes
              + " quotes are left; widen ",
          Hint.MONEYNESS,
          ", or hold some with ",
          Hint.FIXING);
    }
    SearchEnd best = insideOrOnFace(space, this::search);
    return finish(family, best.space(), best.end());
  }

  /** Returns a rough fit to a few of the quotes, as a start for another search. */
  SearchEnd outline(SearchSpace space) {
    return insideOrOnFace(
        space, each -> best(roughOptima(each).stream().map(end -> new SearchEnd(each, end))));
  }

  /** Some families, such as the stable laws, have a forward only on the edge of their ranges. */
  private SearchEnd insideOrOnFace(
      SearchSpace space, Function<SearchSpace, Optional<SearchEnd>> search) {
    return search
        .apply(space)
        .or(() -> best(space.faces().stream().flatMap(face -> search.apply(face).stream())))
        .orElseThrow(() -> noStart(space));
  }

  /** If some values were fixed, it is they that most likely leave no model. */
  private RuntimeException noStart(SearchSpace space) {
    ModelFamily family = space.family();
    String reason = tethered(space, surface).refusal(space.starts(1).get(0));
    return family.fixed().isEmpty()
        ? new PricingException(
            family.name() + " prices these quotes at none of its typical values: " + reason)
        : new InvalidInputException(
            "fix",
            family.name()
                + " prices nothing with "
                + new TreeMap<>(family.fixed())
                + " fixed: "
                + reason);
  }

  private List<DampedNewton.End> roughOptima(SearchSpace space) {
    Objective rough = tethered(space, sketch);
    List<TrialPoint> starts =
        rough.best(space.starts(SCREENED), Math.max(FEWEST_STARTS, space.coordinates().size() + 2));
    List<DampedNewton.End> ends = new ArrayList<>();
    for (TrialPoint start : starts) {
      ends.add(ROUGH.from(rough, start));
      // The search on all quotes takes about as long as all of these.
      progress.update(ends.size(), 2L * starts.size());
    }
    return ends;
  }

  private Optional<SearchEnd> search(SearchSpace space) {
    List<TrialPoint> optima =
        roughOptima(space).stream()
            .map(DampedNewton.End::trial)
            .sorted(TrialPoint.BY_LOSS)
            .toList();
    Objective fine = tethered(space, surface);
    List<TrialPoint> starts =
        fine.best(optima.stream().map(TrialPoint::point).toList(), optima.size());
    if (starts.isEmpty()) {

      return Optional.empty();
    }
    TrialPoint first = starts.get(0);
    Stream<TrialPoint> rival =
        starts.stream()
            .filter(
                other ->
                    other.loss() < RIVAL * first.loss()
                        && MathArrays.distance(other.point(), first.point()) > 1)
            .limit(1);
    return best(
        Stream.concat(Stream.of(first), rival)
            .map(start -> new SearchEnd(space, FINE.from(fine, start))));
  }

  private static Optional<SearchEnd> best(Stream<SearchEnd> candidates) {
    return candidates.min(Comparator.comparingDouble(candidate -> candidate.end().trial().loss()));
  }

  private static Objective tethered(SearchSpace space, List<MarketSmile> smiles) {
    return objective(
        space,
        smiles,
        (point, errors) -> {
          double pull = TETHER * MathArrays.safeNorm(errors);
          DoubleStream tethers =
              IntStream.range(0, point.length)
                  .mapToDouble(i -> pull * space.coordinates().get(i).excess(point[i]));
          return DoubleStream.concat(Arrays.stream(errors), tethers).toArray();
        });
  }

  /** The residuals, made from a point and its errors in volatility, start with those errors. */
  private static Objective objective(
      SearchSpace space, List<MarketSmile> smiles, BinaryOperator<double[]> residuals) {
    return Objective.ofResiduals(point -> residuals.apply(point, errors(space, point, smiles)))
        .withTangents(
            at -> {
              List<SmileTangent> tangents =
                  SmileTangent.of(smiles, (MarginalModel) space.model(at.point()), at.terms());
              return point -> {
                MarginalModel nearby = (MarginalModel) space.model(point);
                return residuals.apply(
                    point,
                    tangents.stream()
                        .map(tangent -> tangent.errors(nearby))
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
              };
            });
  }

  private static double[] errors(SearchSpace space, double[] point, List<MarketSmile> smiles) {
    MarginalModel model = (MarginalModel) space.model(point);
    return smiles.parallelStream()
        .map(smile -> smile.plainErrors(model))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private Optimum finish(ModelFamily family, SearchSpace space, DampedNewton.End tethered) {
    Objective plain = objective(space, surface, (point, errors) -> errors);
    TrialPoint optimum = plain.at(tethered.trial().point()).orElseThrow();
    List<ParameterEstimate> estimates = estimates(space, plain, optimum);
    if (optimum.loss() < tethered.trial().loss() * (1 - 1e-9)
        && estimates.stream()
            .noneMatch(estimate -> estimate.status() == ParameterEstimate.Status.UNDETERMINED)) {
      DampedNewton.End free = FINE.from(plain, optimum);
      List<ParameterEstimate> freed = estimates(space, plain, free.trial());
      if (freed.stream()
          .noneMatch(estimate -> estimate.status() == ParameterEstimate.Status.UNDETERMINED)) {
        return report(family, space, free, freed);
      }
      estimates = withStatus(estimates, freed);
    }
    return report(family, space, tethered, estimates);
  }

  /** What a free search runs off with is undetermined, however firm it looks on the tether. */
  private static List<ParameterEstimate> withStatus(
      List<ParameterEstimate> estimates, List<ParameterEstimate> freed) {
    return IntStream.range(0, estimates.size())
        .mapToObj(
            i -> {
              ParameterEstimate own = estimates.get(i);
              return freed.get(i).status() == ParameterEstimate.Status.UNDETERMINED
                  ? new ParameterEstimate(
                      own.name(), own.value(), OptionalDouble.empty(), freed.get(i).status())
                  : own;
            })
        .toList();
  }

  private List<ParameterEstimate> estimates(
      SearchSpace space, Objective plain, TrialPoint optimum) {
    int spare = Math.max(1, quotes - space.coordinates().size());
    double noise = Math.max(2 * optimum.loss() / spare, LEAST_NOISE * LEAST_NOISE);
    return new FitDiagnostics(
            space, plain, optimum, () -> LocalQuadratic.approximate(plain, optimum), noise)
        .estimates();
  }

  private Optimum report(
      ModelFamily family,
      SearchSpace space,
      DampedNewton.End end,
      List<ParameterEstimate> estimates) {
    TrialPoint optimum = end.trial();

    List<Message> warnings = new ArrayList<>(FitDiagnostics.warnings(family.name(), estimates));
    space.family().fixed().keySet().stream()
        .filter(name -> !family.fixed().containsKey(name))
        .forEach(
            name ->
                warnings.add(
                    Message.of(
                        family.name()
                            + ": "
                            + name
                            + " is held on its bound, as the model prices nothing inside it.")));
    if (family.freed().contains(space.locationKey())) {
      warnings.add(
          Message.of(
              family.name()
                  + ": option prices do not depend on "
                  + space.locationKey()
                  + ", so it is not fitted."));
    }
    List<ModelSmile> smiles =
        MarketSmile.under(surface, (MarginalModel) space.model(optimum.point()));
    warnings.addAll(shortfalls(family, smiles, end.converged()));
    return new Optimum(space.spec(optimum.point()), estimates, smiles, new Warnings(warnings));
  }

  /** Returns sentences on where a search fell short. */
  static List<Message> shortfalls(ModelFamily family, List<ModelSmile> smiles, boolean converged) {
    List<Message> warnings = new ArrayList<>();
    int unresolved = smiles.stream().mapToInt(ModelSmile::unresolved).sum();
    if (unresolved > 0) {
      warnings.add(
          Message.of(
              family.name()
                  + ": at "
                  + unresolved
                  + " quotes its price is too small to compute, so its error there is understated; narrow ",
              Hint.MONEYNESS,
              "."));
    }
    if (!converged) {
      warnings.add(
          Message.of(
              family.name() + ": the search stopped while the error was still falling slowly."));
    }
    return warnings;
  }
}
