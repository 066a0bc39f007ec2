package dev.saltus.api.pricing;

import dev.saltus.api.Experimental;
import dev.saltus.api.plugin.Spec;
import java.util.function.Function;

/** What is to be done with each block of one run. Shared between threads. */
@Experimental
public interface BlockWork {
  /** Returns a worker for one thread. It maps a block to a few numbers that depend on it alone. */
  Function<Block, double[]> newWorker();

  /** Returns the pricer's decisions, from which {@link Pricer#restore} builds this work again. */
  Spec plan();

  /** Returns about how many seconds one point takes on one core, from a count of work. */
  double cost();
}
