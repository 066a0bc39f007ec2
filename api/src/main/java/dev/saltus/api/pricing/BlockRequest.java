package dev.saltus.api.pricing;

import dev.saltus.api.Experimental;
import dev.saltus.api.plugin.Spec;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Blocks to be run. */
@Experimental
public final class BlockRequest {
  private final BlockWork work;
  private final List<Block> blocks;
  private final @Nullable Spec job;

  private BlockRequest(BlockWork work, List<Block> blocks, @Nullable Spec job) {
    this.work = work;
    this.blocks = List.copyOf(blocks);
    this.job = job;
  }

  /** Returns a request to do the work on each block. */
  public static BlockRequest of(BlockWork work, List<Block> blocks) {
    return new BlockRequest(work, blocks, null);
  }

  /** Returns a copy that carries its job as plain data. */
  public BlockRequest withJob(Spec definition) {
    return new BlockRequest(work, blocks, definition);
  }

  /** Returns the work. */
  public BlockWork work() {
    return work;
  }

  /** Returns the blocks. */
  public List<Block> blocks() {
    return blocks;
  }

  /**
   * Returns the job, from which another machine can rebuild the work; a job built in Java has none.
   */
  public Optional<Spec> job() {
    return Optional.ofNullable(job);
  }
}
