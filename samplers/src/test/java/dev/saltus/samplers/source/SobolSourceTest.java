package dev.saltus.samplers.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.PricingException;
import dev.saltus.api.sampling.StreamRequest;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class SobolSourceTest {
  private static double[][] points(boolean matrix, int dimensions, long first, int count) {
    double[][] out = new double[dimensions][count];
    new SobolSource(matrix, 32).open(StreamRequest.of(1, 0, dimensions)).fill(first, count, out);
    return out;
  }

  private static long cell(double u) {
    return (long) (u * 0x1p52);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 256, 1 << 20, 0x7fff_ff00})
  void withoutItsShiftItIsTheSequenceOfCommonsMath(int first) {
    double[][] shift = points(false, 1000, 0, 1);
    double[][] points = points(false, 1000, first, 21);
    SobolSequenceGenerator reference = new SobolSequenceGenerator(1000);
    for (int i = 0; i < 21; i++) {
      int index = i;
      long[] found = new long[1000];
      Arrays.setAll(found, d -> cell(points[d][index]) ^ cell(shift[d][0]));
      assertThat(found)
          .isEqualTo(Arrays.stream(reference.skipTo(first + i)).mapToLong(u -> cell(u)).toArray());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFirstSixteenPointsFillAFourByFourGrid(boolean matrix) {
    double[][] u = points(matrix, 2, 0, 16);
    assertThat(IntStream.range(0, 16).map(i -> 4 * (int) (4 * u[0][i]) + (int) (4 * u[1][i])))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1L << 32, (1L << 40) - 64})
  void everyCoordinateOfARunIsStratified(long first) {
    double[][] points = points(true, 21_201, first, 64);
    assertThat(Arrays.stream(points).filter(u -> !isStratified(u)).count()).isZero();
  }

  private static boolean isStratified(double[] u) {
    return Arrays.stream(u).mapToLong(x -> 1L << (int) (64 * x)).sum() == -1;
  }

  @Test
  void theMatrixScrambleBeatsTheShiftOnASmoothFunctionInMostStreams() {
    assertThat(medianError(true)).isLessThan(medianError(false) / 10);
  }

  private static double medianError(boolean matrix) {
    double[][] u = new double[1][1024];
    double[] errors = new double[51];
    for (int stream = 0; stream < errors.length; stream++) {
      new SobolSource(matrix, 32).open(StreamRequest.of(1, stream, 1)).fill(0, 1024, u);
      errors[stream] = Math.abs(Arrays.stream(u[0]).map(Math::exp).sum() / 1024 - (Math.E - 1));
    }
    Arrays.sort(errors);
    return errors[25];
  }

  @Test
  void coordinatesBeyondTheTableAreRandomAndAnnounced() {
    double[][] points = points(true, 30_000, 0, 8);
    double mean = Arrays.stream(points, 21_201, 30_000).mapToDouble(u -> u[7]).sum() / 8799;
    assertThat(mean).isCloseTo(0.5, within(4 / Math.sqrt(12 * 8799.0)));
    assertThat(new SobolSource(true, 32).warnings(30_000))
        .singleElement()
        .asString()
        .contains("21201");
    assertThat(new SobolSource(true, 16).warnings(21_201)).isEmpty();
    assertThat(new SobolSource(true, 10).warnings(1))
        .singleElement()
        .asString()
        .contains("only 10");
  }

  @Test
  void theOutermostCellsStayInsideAndMirrorEachOther() {
    assertThat(UniformCells.middle(UniformCells.ONE)).isEqualTo(0x1p-53);
    assertThat(1 - UniformCells.middle(UniformCells.ONE | UniformCells.of(-1))).isEqualTo(0x1p-53);
  }

  @Test
  void refusesToRunPastItsLastPoint() {
    assertThatThrownBy(() -> points(false, 1, 1L << 40, 8)).isInstanceOf(PricingException.class);
  }
}
