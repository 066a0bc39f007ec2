package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.api.pricing.Result;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Gathers the ends of each date's {@link ExerciseRegion}, as many as a picture needs. */
public final class ExerciseBoundary {
  /** The share of a window in which an end counts. Further out the joined ends make false ones. */
  private static final double INNER = 0.7;

  /** A point this near the last, as a share of the horizon and of the price, adds nothing. */
  private static final double NEAR = 0.01;

  private final double horizon;
  private final Deque<Result.BoundaryPoint> points = new ArrayDeque<>();

  public ExerciseBoundary(double horizon) {
    this.horizon = horizon;
  }

  /** Adds a date that is earlier than those so far. */
  public void add(ValueFunction waiting, List<LinearPiece> region) {
    LogPriceGrid grid = waiting.grid();
    for (int i = 1; i < region.size(); i++) {
      LinearPiece above = region.get(i);
      double offset = grid.offset(waiting.position(above.from()));
      boolean inner =
          INNER * grid.window().lower() < offset && offset < INNER * grid.window().upper();
      if (inner && above.keeps() != region.get(i - 1).keeps()) {
        add(new Result.BoundaryPoint(waiting.time(), above.from(), above.keeps()));
      }
    }
  }

  private void add(Result.BoundaryPoint point) {
    for (Result.BoundaryPoint later : points) {
      if (later.time() - point.time() >= NEAR * horizon) {
        break;
      }
      if (later.exercisedBelow() == point.exercisedBelow()
          && Math.abs(later.price() - point.price()) < NEAR * point.price()) {
        return;
      }
    }
    points.addFirst(point);
  }

  /** Returns the points in the order of time. */
  public List<Result.BoundaryPoint> points() {
    return List.copyOf(points);
  }
}
