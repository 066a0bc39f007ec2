package dev.saltus.samplers.increment;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How far a sampler's draws are from the model: a bound if there is one, and words for the user.
 */
record Bias(OptionalDouble bound, List<String> warnings) {
  static final Bias NONE = within(0);

  /** An error that is as small as the request asks, and needs no warning. */
  static Bias within(double bound) {
    return new Bias(OptionalDouble.of(bound), List.of());
  }

  static Bias estimated(String warning) {
    return new Bias(OptionalDouble.empty(), List.of(warning));
  }
}
