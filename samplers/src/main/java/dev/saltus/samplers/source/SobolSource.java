package dev.saltus.samplers.source;

import dev.saltus.api.Range;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.sampling.PointStream;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.api.sampling.StreamRequest;
import java.util.ArrayList;
import java.util.List;

/**
 * Randomised Sobol points. Each stream has its own scramble, so that streams are independent.
 *
 * @param linearMatrix whether a random triangular matrix mixes the digits before they are shifted
 * @param replicates the number of scrambles over which a run is spread
 */
record SobolSource(boolean linearMatrix, int replicates) implements RandomSource {
  /** With fewer, the standard error is itself uncertain by a fifth or more. */
  private static final int TRUSTED_REPLICATES = 16;

  @Override
  public PointStream open(StreamRequest request) {
    return new SobolStream(request, linearMatrix);
  }

  @Override
  public List<String> warnings(int dimensions) {
    List<String> warnings = new ArrayList<>();
    if (replicates < TRUSTED_REPLICATES) {
      warnings.add(
          "The error rests on only "
              + replicates
              + " Sobol replicates and is itself uncertain; use at least "
              + TRUSTED_REPLICATES
              + ".");
    }
    if (dimensions > DirectionNumbers.MAX_DIMENSIONS) {
      warnings.add(
          "A path takes "
              + dimensions
              + " coordinates and Sobol points have "
              + DirectionNumbers.MAX_DIMENSIONS
              + ", so the rest are random numbers; the price and its error remain valid.");
    }
    return List.copyOf(warnings);
  }

  static final class SourceFactory extends Factory<RandomSource> {
    private static final String LINEAR_MATRIX = "linear-matrix";
    private static final Parameter<String> SCRAMBLE =
        Parameter.choice(
                "scramble", List.of(LINEAR_MATRIX, "digital-shift"), "how points are randomised")
            .withDefault(LINEAR_MATRIX);
    private static final Parameter<Long> REPLICATES =
        Parameter.integer(
                "replicates",
                Range.closed(2, 4096),
                "independent scrambles, whose spread gives the error")
            .withDefault(32L);

    SourceFactory() {
      super(RandomSource.class, "sobol", "Scrambled Sobol points.", SCRAMBLE, REPLICATES);
    }

    @Override
    public RandomSource create(Arguments arguments) {
      return new SobolSource(
          arguments.get(SCRAMBLE).equals(LINEAR_MATRIX), arguments.get(REPLICATES).intValue());
    }
  }
}
