package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The mean and standard deviation of some values. */
record SampleStatistics(int size, double mean, double deviation) {
  static SampleStatistics of(double[] values, int size) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[i];
    }
    double mean = sum / size;
    double squares = 0;
    for (int i = 0; i < size; i++) {
      squares += (values[i] - mean) * (values[i] - mean);
    }
    return new SampleStatistics(size, mean, Math.sqrt(squares / (size - 1)));
  }

  static SampleStatistics of(int size, IntToDoubleFunction value) {
    return of(IntStream.range(0, size).mapToDouble(value).toArray(), size);
  }

  /** Returns the standard error of the mean of independent values. */
  double error() {
    return deviation / Math.sqrt(size);
  }

  /** Asserts that the mean is within five standard errors and a bias of the expected one. */
  void assertMean(String what, double expected, double bias) {
    assertThat(mean).as("the mean of %s", what).isCloseTo(expected, within(5 * error() + bias));
  }
}
