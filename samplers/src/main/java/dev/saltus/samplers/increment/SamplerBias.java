package dev.saltus.samplers.increment;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How far a sampler's draws are from the model: a bound if there is one, and words for the user.
 */
record SamplerBias(OptionalDouble bound, List<String> warnings) {
  /** With fewer jumps in a step, those left out are not small beside those drawn. */
  private static final int FEW_JUMPS = 10;

  static final SamplerBias NONE = within(0);

  /** An error that is as small as the request asks, and needs no warning. */
  static SamplerBias within(double bound) {
    return new SamplerBias(OptionalDouble.of(bound), List.of());
  }

  /**
   * The bias of leaving out small jumps, which has no bound.
   *
   * @param estimate a sentence with what is lost in a year
   * @param drawnJumps the fewest jumps that any part draws in a step, on average
   */
  static SamplerBias ofSmallJumps(String estimate, double drawnJumps) {
    String shortStep =
        ("A step draws fewer than " + FEW_JUMPS + " jumps, so the missing ones shape its law:")
            + " a contract that turns on one step can be biased by far more than the"
            + " yearly figures suggest.";
    return new SamplerBias(
        OptionalDouble.empty(),
        drawnJumps < FEW_JUMPS ? List.of(estimate, shortStep) : List.of(estimate));
  }
}
