package dev.saltus.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "1e-5, 0.00001",
    "4.1%, 0.041",
    "5 %, 0.05",
    "1/250, 0.004",
    "-.5, -0.5",
    "+2., 2",
    "−3, -3",
    "1_000, 1000",
    "010, 10"
  })
  void readsWhatPeopleType(String text, double value) {
    assertThat(Numbers.parse("x", text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "NaN",
        "Infinity",
        ".inf",
        "0x10",
        "1d",
        "1f",
        "1L",
        "1/0",
        "0/0",
        "1e999",
        "1e-999",
        "1,5",
        "1 2",
        "5%/2",
        "--1"
      })
  void refusesAllElse(String text) {
    assertThat(Numbers.tryParse(text)).isEmpty();
    assertThatThrownBy(() -> Numbers.parse("rate", text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("rate must be a number");
  }

  @Test
  void keepsEveryDigitOfAWholeNumber() {
    assertThat(Numbers.parseWhole("seed", "9007199254740993")).isEqualTo(9007199254740993L);
    assertThat(Numbers.parseWhole("paths", "2.5e6")).isEqualTo(2_500_000);
    assertThatThrownBy(() -> Numbers.parseWhole("paths", "2.5"))
        .hasMessageContaining("whole number");
    assertThatThrownBy(() -> Numbers.parseWhole("paths", "1e19")).hasMessageContaining("64 bits");
    assertThatThrownBy(() -> Numbers.parseWhole("paths", "1,000"))
        .hasMessageContaining("without a comma");
  }
}
