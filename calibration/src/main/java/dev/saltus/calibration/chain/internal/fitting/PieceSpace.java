package dev.saltus.calibration.chain.internal.fitting;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.calibration.internal.Attempt;
import dev.saltus.calibration.internal.Coordinate;
import dev.saltus.calibration.internal.SearchSpace;
import dev.saltus.numerics.contour.SharedContour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The free numbers of all {@link ModelSummand}s as one point, in units in which 1 is a large
 * change. A weight of a {@link FixedShape} counts as its variance over the surface's, and has a
 * lower bound; any other number has its {@link Coordinate}.
 *
 * <p>A step is solved for in other variables: for a weight, its shape's total from today to the end
 * of its piece. An expiry then depends on the totals of one or two pieces alone, and the curvature
 * is a band. The weights come first, so that the other numbers only add a border to that band.
 */
final class PieceSpace {
  /**
   * A free diffusion keeps this share of the lowest volatility at the money. Without one a step has
   * an atom, and tables and Fourier grids grow; so little of it costs no fit.
   */
  private static final double LEAST_DIFFUSION = 0.2;

  private final List<ModelSummand> summands;
  private final SharedContour contour;
  private final double lastExpiry;
  private final List<Unknown> unknowns = new ArrayList<>();

  /** For each summand, the position in a point of each of its coordinates. */
  private final int[][] positions;

  private final List<Kind> kinds;

  /**
   * What summands of one series share if they differ in their free numbers alone.
   *
   * @param shapes of the weights, by the position of the coordinate
   * @param remainder the exponent without the weights, if nothing else is free
   */
  private record Kind(Map<Integer, FixedShape> shapes, Optional<double[]> remainder) {}

  /** What makes a number the same as one in another piece. */
  private record Role(String series, String type, String path, boolean isWeight) {}

  /**
   * A free number.
   *
   * @param summand the position of its summand
   * @param shape present for a weight
   * @param unit for a weight, its value at 1
   * @param least its lower bound
   * @param earlier the position of the same number in the piece before, or −1
   * @param earlierTotal for a weight, the position of its shape's last weight before, or −1
   */
  record Unknown(
      int summand,
      Coordinate coordinate,
      Optional<FixedShape> shape,
      double unit,
      double least,
      int earlier,
      int earlierTotal) {
    double value(double at) {
      return shape.isPresent() ? unit * at : coordinate.value(at);
    }
  }

  PieceSpace(List<ModelSummand> summands, List<MarketSmile> surface, SharedContour contour) {
    this.summands = summands;
    this.contour = contour;
    this.lastExpiry = surface.get(surface.size() - 1).time();
    this.positions = new int[summands.size()][];
    Arrays.setAll(positions, s -> new int[summands.get(s).space().coordinates().size()]);
    Map<List<Object>, Kind> known = new HashMap<>();
    this.kinds =
        summands.stream()
            .map(each -> known.computeIfAbsent(key(each), key -> kind(each.space())))
            .toList();
    addUnknowns(surface);
  }

  private void addUnknowns(List<MarketSmile> surface) {
    double lowest = surface.stream().mapToDouble(MarketSmile::atTheMoney).min().orElseThrow();
    double variance = Math.pow(MarketSmile.level(surface), 2);
    double floor = Math.pow(LEAST_DIFFUSION * lowest, 2) / variance;
    Map<Role, Integer> lastOfRole = new HashMap<>();
    Map<FixedShape, Integer> lastOfShape = new HashMap<>();
    for (boolean weights : new boolean[] {true, false}) {
      for (int s = 0; s < summands.size(); s++) {
        ModelSummand summand = summands.get(s);
        for (int c = 0; c < positions[s].length; c++) {
          Optional<FixedShape> shape = Optional.ofNullable(kinds.get(s).shapes.get(c));
          if (shape.isPresent() == weights) {
            Coordinate coordinate = summand.space().coordinates().get(c);
            Role role =
                new Role(
                    summand.series(), summand.space().family().name(), coordinate.name(), weights);
            int position = unknowns.size();
            positions[s][c] = position;
            unknowns.add(
                new Unknown(
                    s,
                    coordinate,
                    shape,
                    shape.map(each -> variance / each.variance()).orElse(1.0),
                    shape.map(each -> each.isDiffusion() ? floor : 0).orElse(-Coordinate.LIMIT),
                    Objects.requireNonNullElse(lastOfRole.put(role, position), -1),
                    shape.map(each -> lastOfShape.put(each, position)).orElse(-1)));
          }
        }
      }
    }
  }

  private static List<Object> key(ModelSummand summand) {
    SearchSpace space = summand.space();
    return List.of(
        summand.series(),
        space.spec(new double[space.coordinates().size()]),
        space.coordinates().stream().map(Coordinate::name).toList());
  }

  private Kind kind(SearchSpace space) {
    Map<Integer, FixedShape> shapes = FixedShape.of(space, contour);
    return new Kind(shapes, remainder(space, shapes));
  }

  private Optional<double[]> remainder(SearchSpace space, Map<Integer, FixedShape> shapes) {
    return shapes.size() < space.coordinates().size()
        ? Optional.empty()
        : Attempt.of(() -> space.withValues(new double[shapes.size()]).model())
            .filter(LevyModel.class::isInstance)
            .flatMap(model -> Attempt.of(() -> contour.exponent(((LevyModel) model).logReturn(1))));
  }

  /** Returns a summand's yearly exponent as a sum of its shapes, if nothing else in it is free. */
  Optional<double[]> linearExponent(int summand, double[] point) {
    return kinds
        .get(summand)
        .remainder
        .map(
            remainder -> {
              double[] sum = remainder.clone();
              for (int i : positions[summand]) {
                Unknown weight = unknowns.get(i);
                SharedContour.addMultiple(
                    sum, weight.value(point[i]), weight.shape.orElseThrow().exponent());
              }
              return sum;
            });
  }

  List<ModelSummand> summands() {
    return summands;
  }

  SharedContour contour() {
    return contour;
  }

  List<Unknown> unknowns() {
    return unknowns;
  }

  /** Returns the point of each summand's start, moved inside the bounds. */
  double[] start() {
    double[] point = new double[unknowns.size()];
    for (int s = 0; s < positions.length; s++) {
      double[] own = summands.get(s).space().start();
      for (int c = 0; c < own.length; c++) {
        Unknown unknown = unknowns.get(positions[s][c]);
        double at =
            unknown.shape.isPresent() ? unknown.coordinate.value(own[c]) / unknown.unit : own[c];
        point[positions[s][c]] = Math.max(unknown.least, at);
      }
    }
    return point;
  }

  /**
   * Builds one summand at a point.
   *
   * @throws InvalidInputException if it breaks a rule or has no forward
   */
  MarginalModel model(int summand, double[] point) {
    double[] values =
        Arrays.stream(positions[summand])
            .mapToDouble(i -> unknowns.get(i).value(point[i]))
            .toArray();
    return summands.get(summand).model(values, lastExpiry);
  }

  /** Returns the path of a free number in the whole model. */
  String path(int position) {
    Unknown unknown = unknowns.get(position);
    return summands.get(unknown.summand).prefix() + unknown.coordinate.name();
  }

  /** Returns whether any expiry depends on a free number. */
  boolean isQuoted(int position) {
    return exposure(position, lastExpiry) > 0;
  }

  /** Returns for how long a free number acts before an expiry. */
  double exposure(int position, double expiry) {
    return summands.get(unknowns.get(position).summand).exposure(expiry);
  }

  /** Returns the move of a free number, in the variables of a step. */
  LinearForm move(int position) {
    Unknown unknown = unknowns.get(position);
    if (unknown.shape.isEmpty() || !isQuoted(position)) {
      return LinearForm.of(position, 1);
    }
    double rate = 1 / exposure(position, lastExpiry);
    LinearForm own = LinearForm.of(position, rate);
    return unknown.earlierTotal < 0 ? own : own.plus(-rate, LinearForm.of(unknown.earlierTotal, 1));
  }

  /**
   * Returns the move of a shape's total up to an expiry, from its last weight that acts by then.
   */
  LinearForm total(int position, double expiry) {
    double share = exposure(position, expiry) / exposure(position, lastExpiry);
    LinearForm own = LinearForm.of(position, share);
    int earlier = unknowns.get(position).earlierTotal;
    return earlier < 0 || share == 1 ? own : own.plus(1 - share, LinearForm.of(earlier, 1));
  }
}
