package dev.saltus.pricers.fourier.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfilesTest {
  private static final Profile MIXED =
      Profile.linear(2, -0.3)
          .plus(Profile.option(OptionType.CALL, 90).times(1.5))
          .plus(Profile.option(OptionType.PUT, 110).times(-2))
          .plus(Profile.digital(OptionType.CALL, 105).times(7))
          .plus(Profile.digital(OptionType.PUT, 95).times(4));
  private static final double[] LEVELS = {1, 85, 92, 97, 102, 107, 130};

  @ParameterizedTest
  @ValueSource(doubles = {80, 90, 95, 100, 105, 110, 120})
  void limitingALevelIsAProfileToo(double limit) {
    for (double level : LEVELS) {
      assertThat(Profiles.limited(MIXED, limit, true).value(level))
          .isCloseTo(MIXED.value(Math.max(level, limit)), within(1e-12));
      assertThat(Profiles.limited(MIXED, limit, false).value(level))
          .isCloseTo(MIXED.value(Math.min(level, limit)), within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.9, -0.4})
  void substitutesALinearFunction(double factor) {
    for (double level : LEVELS) {
      assertThat(Profiles.substituted(MIXED, 120, factor).value(level))
          .isCloseTo(MIXED.value(120 + factor * level), within(1e-12));
    }
  }

  @Test
  void piecesPayWhatTheProfileDoes() {
    List<LinearPiece> pieces = LinearPiece.split(MIXED);
    assertThat(pieces).hasSize(5);
    for (double level : LEVELS) {
      LinearPiece piece =
          pieces.stream().filter(each -> level < each.to()).findFirst().orElseThrow();
      assertThat(piece.at(level)).isCloseTo(MIXED.value(level), within(1e-12));
    }
  }
}
