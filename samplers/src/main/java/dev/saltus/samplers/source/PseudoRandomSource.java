package dev.saltus.samplers.source;

import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.sampling.PointStream;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.api.sampling.StreamRequest;

/** Independent points. */
record PseudoRandomSource() implements RandomSource {
  @Override
  public PointStream open(StreamRequest request) {
    return new PseudoRandomStream(request.key(), 0, request.dimensions());
  }

  static final class SourceFactory extends Factory<RandomSource> {
    SourceFactory() {
      super(RandomSource.class, "random", "Independent pseudo-random points.");
    }

    @Override
    public RandomSource create(Arguments arguments) {
      return new PseudoRandomSource();
    }
  }
}
