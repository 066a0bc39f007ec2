package dev.saltus.pricers.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.plugin.Spec;
import dev.saltus.numerics.table.FastNormal;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

final class TailProbeTest {
  private static final int DIMENSIONS = 16;
  private static final int RUN = 4096;

  /** Pays 100 on the points of an event, and else 0. */
  private record Event(BiPredicate<double[][], Integer> holds) implements Integrand {
    @Override
    public int dimensions() {
      return DIMENSIONS;
    }

    @Override
    public int outputs() {
      return 1;
    }

    @Override
    public int batch() {
      return 128;
    }

    @Override
    public double cost() {
      return 1;
    }

    @Override
    public double unseenSize() {
      return 1;
    }

    @Override
    public Spec plan() {
      return Spec.of("event");
    }

    @Override
    public Evaluator newEvaluator() {
      return (uniforms, count, key, out) ->
          Arrays.setAll(out[0], i -> holds.test(uniforms, i) ? 100 : 0);
    }
  }

  /**
   * Returns the mean that a run which never met the event has missed, on average over some probes.
   */
  private static double missed(Event event, TailPush push) {
    Tally none = new Tally().add(new double[RUN], RUN);
    return LongStream.range(0, 20)
        .mapToDouble(
            seed -> new TailProbe(event, event.newEvaluator(), push, seed).missedMean(0, none))
        .average()
        .orElseThrow();
  }

  @Test
  void findsOneRareJumpOnAnyDate() {
    Event jump =
        new Event(
            (uniforms, i) -> Arrays.stream(uniforms).anyMatch(coordinate -> coordinate[i] < 1e-5));
    assertThat(missed(jump, new TailPush.OneStep(DIMENSIONS)))
        .isCloseTo(100 * DIMENSIONS * 1e-5, withinPercentage(15));
  }

  /** The sum of 16 normal scores has a deviation of 4, and Φ(−3.5) = 2.3263e-4. */
  @Test
  void findsAFarLevelThatManyStepsReach() {
    Event slide =
        new Event(
            (uniforms, i) ->
                Arrays.stream(uniforms)
                        .mapToDouble(coordinate -> FastNormal.quantile(coordinate[i]))
                        .sum()
                    < -14);
    assertThat(missed(slide, new TailPush.WholePath(PathGenerator.exact(DIMENSIONS, draws -> {}))))
        .isCloseTo(100 * 2.3263e-4, withinPercentage(15));
  }

  @Test
  void missesNothingThatTheRunHasMet() {
    Event jump = new Event((uniforms, i) -> uniforms[0][i] < 1e-3);
    double[] values = new double[RUN];
    values[0] = 100;
    TailProbe probe = new TailProbe(jump, jump.newEvaluator(), new TailPush.OneStep(DIMENSIONS), 1);
    assertThat(probe.missedMean(0, new Tally().add(values, RUN))).isCloseTo(0, within(1e-12));
  }
}
