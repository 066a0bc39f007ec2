package dev.saltus.samplers.construction;

import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.sampling.PathConstruction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The Brownian bridge: the first coordinate gives the end of the path, the second its middle date,
 * and so on by halving.
 *
 * <p>Splitting a span is a plane rotation of its own normal score and a fresh one, so the map works
 * in place. Spans are halved by their count of dates and not by time, which keeps the order of
 * coordinates when a Greek moves the dates.
 */
final class BridgeMixing extends OrthogonalMixing {
  private static final double MAP_COST = 0.1;

  private record Span(int from, int to) {}

  /** A span's score is in row {@code from}, and the fresh one in row {@code middle}. */
  private record Split(int from, int middle, double leftRoot, double rightRoot) {}

  private final List<Split> splits = new ArrayList<>();

  /** Swapping row k with this one, for each k in turn, takes each coordinate to its split. */
  private final int[] swaps;

  BridgeMixing(double[] steps) {
    super(steps.length, MAP_COST);
    double[] times = new double[steps.length + 1];
    Arrays.setAll(times, k -> k == 0 ? 0 : times[k - 1] + steps[k - 1]);
    int[] coordinateOfRow = new int[steps.length];
    Deque<Span> spans = new ArrayDeque<>(List.of(new Span(0, steps.length)));
    while (!spans.isEmpty()) {
      Span span = spans.remove();
      if (span.to - span.from > 1) {
        int middle = (span.from + span.to + 1) / 2;
        double whole = times[span.to] - times[span.from];
        double left = whole > 0 ? (times[middle] - times[span.from]) / whole : 1;
        splits.add(new Split(span.from, middle, Math.sqrt(left), Math.sqrt(1 - left)));
        coordinateOfRow[middle] = splits.size();
        spans.add(new Span(span.from, middle));
        spans.add(new Span(middle, span.to));
      }
    }
    swaps = new int[steps.length];
    for (int row = 0; row < swaps.length; row++) {
      int holder = coordinateOfRow[row];
      while (holder < row) {
        holder = swaps[holder];
      }
      swaps[row] = holder;
    }
  }

  @Override
  void map(double[][] normals, int count) {
    for (int row = 0; row < swaps.length; row++) {
      swap(normals[row], normals[swaps[row]], count);
    }
    for (Split split : splits) {
      rotate(normals[split.from], normals[split.middle], split.leftRoot, split.rightRoot, count);
    }
  }

  private static void swap(double[] first, double[] second, int count) {
    for (int i = 0; i < count; i++) {
      double held = first[i];
      first[i] = second[i];
      second[i] = held;
    }
  }

  private static void rotate(double[] left, double[] right, double cos, double sin, int count) {
    for (int i = 0; i < count; i++) {
      double whole = left[i];
      double fresh = right[i];
      left[i] = cos * whole + sin * fresh;
      right[i] = sin * whole - cos * fresh;
    }
  }

  static final class ConstructionFactory extends Factory<PathConstruction> {
    ConstructionFactory() {
      super(PathConstruction.class, "bridge", "The end of the path first, then halves.");
    }

    @Override
    public PathConstruction create(Arguments arguments) {
      return BridgeMixing::new;
    }
  }
}
