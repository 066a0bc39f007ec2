package dev.saltus.pricers.fouriersampling.internal.integral;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.payoff.PayoffTransform.Condition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/** The open polyhedron of dampings at which both the payoff and the model have a transform. */
public final class DampingRegion {
  /** How far inside a starting point is put, where there is room. */
  private static final double DEPTH = 0.5;

  /** A wall further away than this cannot matter to a starting point. */
  private static final double FAR = 1e6;

  /** Being well inside counts for much more than being near 0. */
  private static final double SLACK_REWARD = 1000;

  private final int dimensions;
  private final List<Condition> conditions;
  private final List<Wall> walls = new ArrayList<>();

  /** One side of a condition: normal·R must exceed the offset. */
  static final class Wall {
    private final double[] normal;
    private final double offset;

    private Wall(Condition condition, double sign, double bound) {
      this.normal = condition.weights().stream().mapToDouble(weight -> sign * weight).toArray();
      this.offset = sign * bound;
    }

    double normal(int coordinate) {
      return normal[coordinate];
    }

    double slack(double[] damping) {
      double total = -offset;
      for (int j = 0; j < normal.length; j++) {
        total += normal[j] * damping[j];
      }
      return total;
    }
  }

  DampingRegion(int dimensions, List<Condition> conditions) {
    this.dimensions = dimensions;
    this.conditions = List.copyOf(conditions);
    for (Condition condition : conditions) {
      Range range = condition.range();
      if (Double.isFinite(range.lower())) {
        walls.add(new Wall(condition, 1, range.lower()));
      }
      if (Double.isFinite(range.upper())) {
        walls.add(new Wall(condition, -1, range.upper()));
      }
    }
  }

  List<Wall> walls() {
    return walls;
  }

  public boolean contains(double[] damping) {
    return walls.stream().allMatch(wall -> wall.slack(damping) > 0);
  }

  /** Returns how far one coordinate of a damping can move either way and stay inside. */
  double room(double[] damping, int coordinate) {
    return walls.stream()
        .mapToDouble(wall -> wall.slack(damping) / Math.abs(wall.normal[coordinate]))
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  /** Returns a point well inside and near 0, or nothing if the region is empty. */
  public Optional<double[]> interior() {
    if (dimensions > 1) {
      return byLinearProgram().filter(this::contains);
    }
    Range range = interval();
    double depth = Math.min(DEPTH, (range.upper() - range.lower()) / 2);
    double[] point = {Math.min(Math.max(DEPTH, range.lower() + depth), range.upper() - depth)};
    return Optional.of(point).filter(this::contains);
  }

  /** The variables are R's positive parts, its negative parts and the least slack. */
  private Optional<double[]> byLinearProgram() {
    int slack = 2 * dimensions;
    List<LinearConstraint> constraints = new ArrayList<>();
    for (Wall wall : walls) {
      double[] row = new double[slack + 1];
      for (int j = 0; j < dimensions; j++) {
        row[j] = wall.normal[j];
        row[dimensions + j] = -wall.normal[j];
      }
      row[slack] = -1;
      constraints.add(new LinearConstraint(row, Relationship.GEQ, Math.max(wall.offset, -FAR)));
    }
    double[] onlySlack = new double[slack + 1];
    onlySlack[slack] = 1;
    constraints.add(new LinearConstraint(onlySlack, Relationship.LEQ, DEPTH));
    double[] costs = new double[slack + 1];
    Arrays.fill(costs, 1);
    costs[slack] = -SLACK_REWARD;
    try {
      double[] parts =
          new SimplexSolver()
              .optimize(
                  new LinearObjectiveFunction(costs, 0),
                  new LinearConstraintSet(constraints),
                  new NonNegativeConstraint(true),
                  PivotSelectionRule.BLAND)
              .getPoint();
      return Optional.of(
          IntStream.range(0, dimensions)
              .mapToDouble(j -> parts[j] - parts[dimensions + j])
              .toArray());
    } catch (NoFeasibleSolutionException empty) {
      return Optional.empty();
    }
  }

  /** Returns the region of one dimension. */
  public Range interval() {
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    for (Wall wall : walls) {
      if (wall.normal[0] > 0) {
        lower = Math.max(lower, wall.offset / wall.normal[0]);
      } else if (wall.normal[0] < 0) {
        upper = Math.min(upper, wall.offset / wall.normal[0]);
      }
    }
    return Range.open(lower + 0.0, upper + 0.0);
  }

  /** Refuses a damping outside, with the range that it must meet. */
  public void check(double[] damping) {
    if (dimensions == 1) {
      interval().check("damping", damping[0]);
      return;
    }
    for (Condition condition : conditions) {
      double value = new Wall(condition, 1, 0).slack(damping);
      Range open = Range.open(condition.range().lower(), condition.range().upper());
      Checks.require(
          open.contains(value), "damping", value, "keep " + formula(condition) + " " + open);
    }
  }

  private static String formula(Condition condition) {
    StringBuilder text = new StringBuilder();
    for (int j = 0; j < condition.weights().size(); j++) {
      double weight = condition.weights().get(j);
      if (weight != 0) {
        String plus = text.length() == 0 ? "" : " + ";
        text.append(weight > 0 ? plus : text.length() == 0 ? "-" : " - ")
            .append(Math.abs(weight) == 1 ? "" : Checks.text(Math.abs(weight)) + " ")
            .append('R')
            .append(j + 1);
      }
    }
    return text.toString();
  }
}
