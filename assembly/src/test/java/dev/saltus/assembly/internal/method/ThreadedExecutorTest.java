package dev.saltus.assembly.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Block;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.BlockRequest;
import dev.saltus.api.pricing.BlockWork;
import dev.saltus.testkit.BlockExecutorContract;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadedExecutorTest extends BlockExecutorContract {
  private static final List<Block> BLOCKS =
      IntStream.range(0, 1000).mapToObj(i -> new Block(0, i, 1)).toList();

  private record Work(double cost, AtomicInteger workers, Function<Block, double[]> function)
      implements BlockWork {
    Work(double cost, Function<Block, double[]> function) {
      this(cost, new AtomicInteger(), function);
    }

    @Override
    public Function<Block, double[]> newWorker() {
      workers.incrementAndGet();
      return function;
    }

    @Override
    public Spec plan() {
      return Spec.of("test");
    }
  }

  @Override
  protected BlockExecutor executor() {
    return new ThreadedExecutor(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void keepsTheOrderAndOneWorkerForEachThread(int threads) {
    Work work = new Work(1, block -> new double[] {(double) block.first()});
    BlockExecutor executor = new ThreadedExecutor(threads);
    for (int call = 0; call < 20; call++) {
      assertThat(
              executor.run(BlockRequest.of(work, BLOCKS)).stream().mapToDouble(r -> r[0]).toArray())
          .isEqualTo(IntStream.range(0, 1000).asDoubleStream().toArray());
    }
    assertThat(work.workers.get()).isBetween(1, threads);
  }

  @Test
  void aTinyRequestStaysOnTheCaller() {
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    Work work = new Work(1e-9, block -> new double[seen.add(Thread.currentThread()) ? 1 : 0]);
    new ThreadedExecutor(4).run(BlockRequest.of(work, BLOCKS));
    assertThat(seen).containsExactly(Thread.currentThread());
  }

  @Test
  void throwsTheFailureOfTheFirstBlock() {
    Work work =
        new Work(
            1,
            block -> {
              if (block.first() >= 317) {
                throw new PricingException("block " + block.first());
              }
              return new double[0];
            });
    BlockExecutor executor = new ThreadedExecutor(7);
    for (int call = 0; call < 50; call++) {
      assertThatThrownBy(() -> executor.run(BlockRequest.of(work, BLOCKS))).hasMessage("block 317");
    }
  }
}
