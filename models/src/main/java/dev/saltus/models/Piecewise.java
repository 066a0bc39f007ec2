package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Measure;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Lévy models in turn. A step's exponent is Σ overlap × ψ, over the pieces that it overlaps. The
 * last piece goes on for ever. The knots are days of the calendar, which theta brings nearer.
 *
 * @param pieces at least one, in the order of their ends
 */
public record Piecewise(List<Piece> pieces) implements AdditiveModel {
  /**
   * In years, under a millisecond: far above the rounding of any time. A date this close to a knot
   * lies on it, and its step takes no sliver of another piece, with that piece's strip and cone.
   */
  private static final double ON_KNOT = 1e-11;

  private static final Parameter<Double> UNTIL =
      Parameter.time("until", "when the piece ends; the last needs none").optional();
  private static final Parameter<Component<Model>> MODEL =
      Parameter.component("model", Model.class, "the Levy model until then");
  private static final Parameter<List<Arguments>> PIECES =
      Parameter.maps("pieces", "Levy models in turn; the last goes on for ever", UNTIL, MODEL);

  /**
   * One period with its law.
   *
   * @param until its end in years from today, above 0; infinite for none
   * @param model the process during it
   */
  public record Piece(double until, LevyModel model) {}

  /** Checks the order and copies the list. */
  public Piecewise {
    Checks.require(!pieces.isEmpty(), PIECES.name(), "none", "list at least one piece");
    pieces = List.copyOf(pieces);
    for (int j = 0; j < pieces.size(); j++) {
      double start = j == 0 ? 0 : pieces.get(j - 1).until;
      if (start == Double.POSITIVE_INFINITY) {
        throw new InvalidInputException(
            PIECES.name(), "pieces[" + (j - 1) + "] needs until, since it is not the last");
      }
      if (!(pieces.get(j).until > start)) {
        throw new InvalidInputException(
            PIECES.name(),
            "pieces[%s].until must lie after %s, got %s"
                .formatted(
                    j,
                    j == 0 ? "today" : "the piece before, which ends at " + Checks.text(start),
                    Checks.text(pieces.get(j).until)));
      }
    }
  }

  /** Returns the model of these pieces. */
  public static Piecewise of(Piece... pieces) {
    return new Piecewise(List.of(pieces));
  }

  @Override
  public StepLaw increment(double from, double to) {
    double length = to - from;
    double slack = Math.min(ON_KNOT, length / 4);
    Map<LevyModel, Double> overlaps = new LinkedHashMap<>();
    double start = from;
    for (int j = 0; ; j++) {
      Piece piece = pieces.get(j);
      boolean isLast = end(j) >= to - slack;
      if (isLast || piece.until > start + slack) {
        double end = isLast ? to : piece.until;
        overlaps.merge(piece.model, end - start, Double::sum);
        start = end;
      }
      if (isLast) {
        return new StepLaw(overlaps.size() == 1 ? piece.model : average(overlaps, length), length);
      }
    }
  }

  @Override
  public List<Double> knots() {
    return pieces.stream().limit(pieces.size() - 1L).map(Piece::until).toList();
  }

  /** A sum of slowed models keeps what they declare for the samplers other than inversion. */
  private static LevyModel average(Map<LevyModel, Double> overlaps, double length) {
    Optional<LevyModel> mixed = JumpMixture.average(overlaps, length);
    if (mixed.isPresent()) {
      return mixed.get();
    }
    List<LevyModel> slowed = new ArrayList<>();
    overlaps.forEach((model, overlap) -> slowed.add(model.withHorizon(length / overlap)));
    return new SumModel(slowed);
  }

  @Override
  public AdditiveModel underMeasure(Measure measure, double carry) {
    List<Piece> changed = new ArrayList<>();
    for (Piece piece : pieces) {
      try {
        changed.add(new Piece(piece.until, measure.apply(piece.model, carry)));
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            "measure", "in pieces[" + changed.size() + "], " + e.getMessage());
      }
    }
    return new Piecewise(changed);
  }

  /** Returns the sum with an independent process, which has the knots of both. */
  Piecewise plus(Piecewise other) {
    List<Piece> sums = new ArrayList<>();
    int own = 0;
    int others = 0;
    while (own < pieces.size()) {
      double until = Math.min(end(own), other.end(others));
      sums.add(
          new Piece(until, SumModel.of(pieces.get(own).model, other.pieces.get(others).model)));
      own += end(own) == until ? 1 : 0;
      others += other.end(others) == until ? 1 : 0;
    }
    return new Piecewise(sums);
  }

  private double end(int piece) {
    return piece == pieces.size() - 1 ? Double.POSITIVE_INFINITY : pieces.get(piece).until;
  }

  @Override
  public AdditiveModel seenAfter(double elapsed) {
    List<Piece> later = new ArrayList<>();
    for (int j = 0; j < pieces.size(); j++) {
      LevyModel model = pieces.get(j).model;
      if (j == pieces.size() - 1 || !model.equals(pieces.get(j + 1).model)) {
        later.add(new Piece(end(j) - elapsed, model));
      }
    }
    return new Piecewise(later);
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(Model.class, "piecewise", "Levy models in turn, each until a time", PIECES);
    }

    @Override
    public Model create(Arguments arguments) {
      List<Piece> pieces = new ArrayList<>();
      for (Arguments piece : arguments.get(PIECES)) {
        double until = piece.find(UNTIL).orElse(Double.POSITIVE_INFINITY);
        pieces.add(new Piece(until, ModelChecks.levyModel(MODEL, piece)));
      }
      return new Piecewise(pieces);
    }
  }
}
