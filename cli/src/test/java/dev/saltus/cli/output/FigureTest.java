package dev.saltus.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureTest {
  @ParameterizedTest
  @CsvSource({
    "3.8016777526, 4e-5, 3.801678",
    "3.8016777526, 0.012, 3.802",
    "1234567.89, 250, 1234568",
    "-0.33924784, 1.6e-5, -0.339248",
    "2.5, 1e-3, 2.5000",
    "-0.2319, 1900, -0.23",
    "1.23456789e-20, 1e-24, 1.23457e-20",
    "1e-9, 1e-3, 0.0000",
    "14.389351794935735, 0, 14.3893517949",
    "10.450583572185565, 1e-300, 10.4505835721856",
    "0, 1e-300, 0",
  })
  void digitsFollowTheError(double value, double error, String shown) {
    assertThat(Figure.within(value, error).shown()).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "3.64e-5, 3.6e-5", "-9.96e-3, -1.0e-2", "0.0149, 0.015", "1234, 1200"})
  void errorsHaveTwoDigits(double error, String shown) {
    assertThat(Figure.error(error).shown()).isEqualTo(shown);
  }

  @Test
  void countsAndFactorsAreGrouped() {
    assertThat(Figure.count(999).shown()).isEqualTo("999");
    assertThat(Figure.count(-123_456).shown()).isEqualTo("-123,456");
    assertThat(Figure.factor(1_534_567).shown()).isEqualTo("1,530,000");
  }
}
