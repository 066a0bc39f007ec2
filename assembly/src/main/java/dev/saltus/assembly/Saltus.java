package dev.saltus.assembly;

import com.google.inject.Module;
import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Plugin;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.BlockWork;
import dev.saltus.api.pricing.ProgressListener;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Support;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.assembly.internal.method.AutoPlugin;
import dev.saltus.assembly.internal.method.ThreadedExecutor;
import dev.saltus.assembly.internal.wiring.FactoryRegistry;
import dev.saltus.assembly.internal.wiring.GuiceWiring;
import dev.saltus.assembly.internal.wiring.PluginDiscovery;
import dev.saltus.assembly.internal.wiring.PluginFailureGuard;
import dev.saltus.assembly.internal.wiring.PluginOrigin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The entry point: every plugin, wired, and the threads to price on. Creating one takes a moment,
 * so keep it; it is safe between threads, and holds nothing that needs closing.
 *
 * <p>Methods throw {@link InvalidInputException} for a job that breaks a rule, and {@link
 * PricingException} for a valid one on which the method fails.
 */
public final class Saltus {
  private static final int MAX_THREADS = 1024;
  private static final String HELD_BACK =
      "The job was kept on this machine: a Guice module could change its numbers, and other"
          + " machines lack that module.";

  private final FactoryRegistry registry;
  private final PluginFailureGuard failures;
  private final JobRunner runner;
  private final int threads;
  private final JobExecutor jobExecutor;
  private final boolean jobsTravel;
  private final boolean hasCustomExecutor;
  private final List<Path> emptyPluginDirectories;

  private Saltus(Builder builder) {
    threads = builder.threads;
    BlockExecutor executor =
        builder.executor == null ? new ThreadedExecutor(threads) : builder.executor;
    Module executors =
        binder -> {
          binder.bind(BlockExecutor.class).toInstance(executor);
          binder.bind(JobExecutor.class).toInstance(builder.jobExecutor);
        };
    List<Path> empty = new ArrayList<>();
    GuiceWiring wiring = new GuiceWiring(builder.findPlugins(empty), executors, builder.overrides);
    emptyPluginDirectories = List.copyOf(empty);
    registry = wiring.registry();
    failures = new PluginFailureGuard(registry);
    jobExecutor = wiring.get(JobExecutor.class);
    jobsTravel = wiring.keepsResults();
    BlockExecutor blockExecutor = wiring.get(BlockExecutor.class);
    hasCustomExecutor =
        !jobExecutor.equals(JobExecutor.NONE)
            || !(blockExecutor instanceof ThreadedExecutor
                || blockExecutor.equals(BlockExecutor.SEQUENTIAL));
    runner = new JobRunner(registry, failures, blockExecutor);
  }

  /** Returns Saltus with the plugins of the class path, on all cores. */
  public static Saltus create() {
    return builder().build();
  }

  /** Returns a builder that starts from the same. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Starts loading the wiring's classes on another thread. A short-lived program that calls this
   * first, and has other things to do before it builds, starts sooner.
   */
  public static void preload() {
    GuiceWiring.preload();
  }

  /** Returns an executor of blocks on this many threads, such as Saltus uses by default. */
  public static BlockExecutor threadedExecutor(int threads) {
    return new ThreadedExecutor(checkThreads(threads));
  }

  private static int checkThreads(int threads) {
    return (int) Range.closed(1, MAX_THREADS).check("threads", threads);
  }

  /** Returns those of the builder's folders of plugins in which it found none. */
  public List<Path> emptyPluginDirectories() {
    return emptyPluginDirectories;
  }

  /** Prices a job, with its Greeks. */
  public Result price(Job job) {
    return price(job, (done, planned) -> {});
  }

  /** Prices a job, and reports on this thread how far it has come. */
  public Result price(Job job, ProgressListener progress) {
    Result result = runner.price(forExecutors(job), progress);
    boolean heldBack = hasCustomExecutor && !jobsTravel && job.definition().isPresent();
    return heldBack ? result.toBuilder().warnings(List.of(HELD_BACK)).build() : result;
  }

  /**
   * Another machine lacks the user's modules. If they could change a number, a job is offered
   * without the definition from which that machine would rebuild it, like one that was built in
   * Java.
   */
  Job forExecutors(Job job) {
    return jobsTravel ? job : job.withoutDefinition();
  }

  /**
   * Prices a job by every other method that supports it, and compares each with its result, Greeks
   * too. The job's {@code maxSeconds} limits the whole check.
   */
  public CrossCheck check(Job job, Result result) {
    return CrossChecker.check(registry, runner, forExecutors(job), result);
  }

  /** Returns a batch that prices these trades, several at a time. */
  public Batch batch(List<Trade> trades) {
    return new Batch(this, trades, threads, jobExecutor);
  }

  /** Returns what a pricer would be given: the job after its change of measure. */
  public Valuation valuation(Job job) {
    return runner.guard(job, () -> JobValuations.of(job));
  }

  /** Returns the risk-neutral law of an asset's log-return to the maturity, drift included. */
  public CharacteristicFunction logReturn(Job job, int asset) {
    Range.closed(0, job.market().assets().size() - 1).check("asset", asset);
    double maturity = Checks.positive("maturity", job.payoff().schedule().maturity());
    return runner.guard(
        job,
        () ->
            LogReturnReader.riskNeutral(job.model(), job.measure(), job.market(), asset, maturity));
  }

  /** Returns whether the job's method can price it, and at about what cost. */
  public Support support(Job job) {
    return runner.guard(job, () -> Support.of(runner.pricer(job.method()), runner.request(job)));
  }

  /**
   * Passes {@code count} risk-neutral paths on the contract's dates to a consumer, a block at a
   * time. They come from the job's method if that simulates, and otherwise from the first that
   * does.
   */
  public void simulate(Job job, long count, Consumer<Paths> consumer) {
    Checks.require(count > 0, "paths", count, "be above 0");
    runner.run(job, () -> runner.simulate(forExecutors(job), count, consumer));
  }

  /** Rebuilds the work that a pricer on another machine planned for the same job. */
  @Experimental
  public Optional<BlockWork> restore(Job job, Spec plan) {
    return runner.guard(job, () -> runner.pricer(job.method()).restore(runner.request(job), plan));
  }

  /** Returns a reader of job files. */
  public JobReader reader() {
    return new JobReader(registry, failures, List.of());
  }

  /** Returns the factories, from which any component can be built by name. */
  public Catalog catalog() {
    return registry;
  }

  /** Returns every factory with its jar, by kind and then by name. */
  public List<Registration> registrations() {
    return registry.all().stream()
        .map(factory -> new Registration(factory, registry.origin(factory).name()))
        .sorted(Comparator.comparing(Registration::kind).thenComparing(r -> r.factory().name()))
        .toList();
  }

  /** Collects the choices for a {@link Saltus}. */
  public static final class Builder {
    private final Map<Path, Path> directories = new LinkedHashMap<>();
    private final List<Plugin> plugins = new ArrayList<>();
    private final List<Module> overrides = new ArrayList<>();
    private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    private @Nullable BlockExecutor executor;
    private JobExecutor jobExecutor = JobExecutor.NONE;

    private Builder() {}

    /** Sets the number of threads, which never changes a result. */
    public Builder threads(int count) {
      threads = checkThreads(count);
      return this;
    }

    /** Adds a folder of plugins: jars, and sub-folders that hold one with its libraries. */
    public Builder pluginDirectory(Path directory) {
      directories.putIfAbsent(directory.toAbsolutePath().normalize(), directory);
      return this;
    }

    /** Adds a plugin that no jar lists. */
    public Builder plugin(Plugin plugin) {
      plugins.add(plugin);
      return this;
    }

    /**
     * Adds Guice bindings, which win over Saltus's own and over this builder's executors: the
     * {@link BlockExecutor}, the {@link JobExecutor}, the table cache, any of the {@link
     * WiringKeys}, or what a plugin's factory injects.
     */
    public Builder overrides(Module module) {
      overrides.add(module);
      return this;
    }

    /** Sets what runs blocks of paths, in place of the threads. */
    public Builder executor(BlockExecutor blockExecutor) {
      executor = blockExecutor;
      return this;
    }

    /** Sets what a batch offers its jobs to, before it prices the rest itself. */
    @Experimental
    public Builder jobExecutor(JobExecutor offeredTo) {
      jobExecutor = offeredTo;
      return this;
    }

    /**
     * Finds and wires the plugins.
     *
     * @throws InvalidInputException if one cannot be loaded, or two offer the same name
     */
    public Saltus build() {
      return new Saltus(this);
    }

    private List<PluginOrigin> findPlugins(List<Path> empty) {
      List<PluginOrigin> found = new ArrayList<>(PluginDiscovery.onClassPath());
      found.add(PluginDiscovery.of(new AutoPlugin(), false));
      plugins.forEach(plugin -> found.add(PluginDiscovery.of(plugin, true)));
      for (Path directory : directories.values()) {
        if (!found.addAll(PluginDiscovery.in(directory))) {
          empty.add(directory);
        }
      }
      return found;
    }
  }
}
