package dev.saltus.api.path;

import dev.saltus.api.Experimental;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Maps points of the unit cube to risk-neutral paths of one valuation. Shared between threads. */
@Experimental
public interface PathGenerator {
  /** Returns a generator with no bias, whose paths take so many uniforms each. */
  static PathGenerator exact(int dimensions, Consumer<PathDraws> generator) {
    return new PathGenerator() {
      @Override
      public int dimensions() {
        return dimensions;
      }

      @Override
      public void generate(PathDraws draws) {
        generator.accept(draws);
      }

      @Override
      public OptionalDouble errorBound() {
        return OptionalDouble.of(0);
      }
    };
  }

  /** Returns how many uniforms a path takes. Sobol points serve the first ones best. */
  int dimensions();

  /** Writes every asset's price on every date, for each point of a block. */
  void generate(PathDraws draws);

  /**
   * Returns a bound on the bias of a price, as a share of the contract's scale: 0 for exact paths,
   * and nothing for paths whose bias has no bound.
   */
  OptionalDouble errorBound();

  /** Returns the work for one path, where one step from a quantile table is 1. */
  default double cost() {
    return dimensions();
  }

  /**
   * Returns, for each series of uniforms that move the price step by step, its coordinate on every
   * date. A path construction may mix each such series across the dates. By default there is none.
   */
  default int[][] stepCoordinates() {
    return new int[0][];
  }

  /** Returns whether the paths come from another law, with {@link PathDraws#weights}. */
  default boolean isWeighted() {
    return false;
  }

  /** Returns what a user should know, such as that the paths are biased. */
  default List<String> warnings() {
    return List.of();
  }
}
