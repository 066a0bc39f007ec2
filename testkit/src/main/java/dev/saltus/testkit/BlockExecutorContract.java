package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Block;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.BlockRequest;
import dev.saltus.api.pricing.BlockWork;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link BlockExecutor} must obey: it gives what running the blocks in turn gives. */
public abstract class BlockExecutorContract {
  /** Creates the tests. */
  protected BlockExecutorContract() {}

  /** Returns the executor. */
  protected abstract BlockExecutor executor();

  private static BlockRequest request(int blocks, IntPredicate fails) {
    return BlockRequest.of(
        new Sums(fails),
        IntStream.range(0, blocks)
            .mapToObj(i -> new Block(i, 8192L * i, 1 + i * 613 % 4000))
            .toList());
  }

  /** Results come in the request's order, and no worker runs on two threads at once. */
  @Test
  public final void resultsAreThoseOfOneThread() {
    assertThat(executor().parallelism()).as("the parallelism").isPositive();
    for (int blocks : new int[] {0, 1, 3, 200}) {
      BlockRequest request = request(blocks, stream -> false);
      assertThat(executor().run(request).toArray(double[][]::new))
          .isEqualTo(BlockExecutor.SEQUENTIAL.run(request).toArray(double[][]::new));
    }
  }

  /** The failure of the first block that fails is thrown as it is, and the executor goes on. */
  @Test
  public final void theFirstFailureIsThrown() {
    BlockExecutor executor = executor();
    assertThatThrownBy(() -> executor.run(request(100, stream -> stream >= 37)))
        .isInstanceOf(PricingException.class)
        .hasMessageContaining("block 37 failed");
    assertThat(executor.run(request(5, stream -> false))).hasSize(5);
  }

  private record Sums(IntPredicate fails) implements BlockWork {
    @Override
    public Function<Block, double[]> newWorker() {
      AtomicBoolean busy = new AtomicBoolean();
      return block -> {
        if (fails.test(block.stream())) {
          throw new PricingException("block " + block.stream() + " failed");
        }
        boolean shared = busy.getAndSet(true);
        double sum = new SplittableRandom(block.first()).doubles(block.count()).sum();
        busy.set(false);
        return new double[] {block.stream(), sum, shared ? 1 : 0};
      };
    }

    @Override
    public Spec plan() {
      return Spec.of("sums");
    }

    /** Claims to be dear, so that no executor keeps the work on one thread for being small. */
    @Override
    public double cost() {
      return 1e-3;
    }
  }
}
