package dev.saltus.calibration.chain;

import dev.saltus.api.Range;
import dev.saltus.api.parameter.ModelParameters;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.ProgressListener;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.chain.internal.fitting.MarketSmile;
import dev.saltus.calibration.chain.internal.fitting.NestedFamilies;
import dev.saltus.calibration.chain.internal.fitting.SmileSearch;
import dev.saltus.calibration.internal.Attempt;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Fits models to a surface, on a number of threads that never changes a result. Immutable. */
public final class Calibrator {
  /** Uses every core, and tells nobody of its progress. */
  public static final Calibrator DEFAULT =
      new Calibrator(Runtime.getRuntime().availableProcessors(), (done, planned) -> {});

  /** More than any machine has use for. */
  private static final int MAX_THREADS = 1024;

  /** A fit with this share of its prices between bid and ask needs no other shapes of jumps. */
  private static final double ENOUGH_INSIDE = 0.99;

  /** Nor does one this close in volatility: a hundredth of a point. */
  private static final double CLOSE_ENOUGH = 1e-4;

  /**
   * Other shapes have thinner tails beyond the strikes, so they must cut the error to this share.
   */
  private static final double CLEAR_GAIN = 0.8;

  /** The smallest jumps are then under a thousandth, which is less than any day's move. */
  private static final double LEAST_JUMP_SCALE = 1.0 / 16;

  private final int threads;
  private final ProgressListener progress;

  private Calibrator(int threads, ProgressListener progress) {
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns a copy that uses this many threads. */
  public Calibrator withThreads(int count) {
    Range.closed(1, MAX_THREADS).check("threads", count);
    return new Calibrator(count, progress);
  }

  /** Returns a copy that reports its steps, from one of its own threads. A search may end early. */
  public Calibrator withProgress(ProgressListener listener) {
    return new Calibrator(threads, listener);
  }

  /**
   * Returns the family of {@code piecewise} models over a Lévy family, with a knot at each expiry.
   * What the base holds or frees is held or freed in every piece.
   *
   * @throws InvalidInputException if the base is no Lévy model of one asset
   */
  public ModelFamily piecewise(ModelFamily base, Surface surface, Catalog catalog) {
    return onThreads(() -> NestedFamilies.piecewise(base, smiles(surface), catalog));
  }

  /**
   * Returns the family of a template, as {@link ModelFamily#of(Spec, Catalog)} does. A {@code
   * piecewise} in it that has one piece and no {@code until} gets a knot at each expiry.
   *
   * @throws InvalidInputException if it is no valid model
   */
  public ModelFamily template(Spec template, Surface surface, Catalog catalog) {
    Spec checked =
        ModelFamily.of(template, catalog).template().flatMap(ModelParameters::spec).orElseThrow();
    return ModelFamily.of(NestedFamilies.withKnots(checked, smiles(surface)), catalog);
  }

  /**
   * Returns the family of {@code sato} models over a Lévy family, with what that holds or frees.
   *
   * @throws InvalidInputException if the base is not self-decomposable
   */
  public ModelFamily sato(ModelFamily base, Catalog catalog) {
    return NestedFamilies.sato(base, catalog);
  }

  /**
   * Fits a family of models of one asset. If jump mixtures miss the spreads, it turns their normal
   * falls into rises, as for a skew to the right, and then halves their {@code scale}, as for a
   * calm market, for as long as that clearly helps. What a mixture states is kept.
   *
   * @throws InvalidInputException if there are too few quotes, or the fixed numbers allow no model
   * @throws PricingException if none of the family's typical models prices the quotes
   */
  public Calibration fit(ModelFamily family, Surface surface) {
    return onThreads(() -> withBestJumpShapes(family, surface));
  }

  private Calibration withBestJumpShapes(ModelFamily family, Surface surface) {
    Calibration best = search(family, surface);
    Optional<ModelFamily> rising =
        meetsQuotes(best) ? Optional.empty() : NestedFamilies.withNormalRises(family);
    Optional<Calibration> better = improvement(best, rising, surface);
    ModelFamily sided = better.isPresent() ? rising.orElseThrow() : family;
    best = better.orElse(best);
    for (double scale = 0.5; scale >= LEAST_JUMP_SCALE && !meetsQuotes(best); scale /= 2) {
      better = improvement(best, NestedFamilies.withJumpScale(sided, scale), surface);
      if (better.isEmpty()) {
        break;
      }
      best = better.get();
    }
    return best;
  }

  private Optional<Calibration> improvement(
      Calibration best, Optional<ModelFamily> other, Surface surface) {
    return other
        .flatMap(family -> Attempt.of(() -> search(family, surface)))
        .filter(fit -> fit.volatilityRmse() < CLEAR_GAIN * best.volatilityRmse());
  }

  private static boolean meetsQuotes(Calibration fit) {
    return fit.insideSpread().orElse(0) >= ENOUGH_INSIDE || fit.volatilityRmse() < CLOSE_ENOUGH;
  }

  private Calibration search(ModelFamily family, Surface surface) {
    List<Slice> slices = surface.slices();
    SmileSearch.Optimum best = new SmileSearch(smiles(surface), progress).run(family);
    List<SliceFit> fits =
        IntStream.range(0, slices.size())
            .mapToObj(
                i ->
                    new SliceFit(
                        slices.get(i),
                        Arrays.stream(best.smiles().get(i).volatilities()).boxed().toList()))
            .toList();
    return new Calibration(best.model(), best.parameters(), fits, best.warnings());
  }

  private static List<MarketSmile> smiles(Surface surface) {
    return surface.slices().stream().map(Slice::smile).toList();
  }

  /** A parallel stream stays in the pool of the thread that starts it. */
  private <T> T onThreads(Supplier<T> work) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return CompletableFuture.supplyAsync(work, pool).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }
}
