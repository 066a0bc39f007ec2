package dev.saltus.assembly;

import static dev.saltus.assembly.Texts.CALL;
import static dev.saltus.assembly.Texts.SALTUS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Module;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.model.Measure;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.BlockRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.sampling.TableCache;
import dev.saltus.models.BlackScholes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a user's Guice module can replace, through public types alone. */
final class OverridesTest {
  private static final String SAMPLED = CALL + "method: {type: monte-carlo, paths: 4096}";

  private static Saltus with(Module module) {
    return Saltus.builder().overrides(module).build();
  }

  private static Result price(Saltus saltus, String text) {
    return saltus.price(saltus.reader().parse(text, "job.yaml").get(0).job());
  }

  /** Black and Scholes's model, with sigma in percent. */
  static final class PercentModelFactory extends Factory<Model> {
    private static final Parameter<Double> SIGMA =
        Parameter.number("sigma", Range.positive(), "in percent");

    PercentModelFactory(String name) {
      super(Model.class, name, "Brownian motion", SIGMA);
    }

    @Override
    public Model create(Arguments arguments) {
      return new BlackScholes(arguments.get(SIGMA) / 100);
    }
  }

  private static Module percentModel(String key, String name) {
    return binder ->
        binder.bind(WiringKeys.factory(Model.class, key)).toInstance(new PercentModelFactory(name));
  }

  /** The price is Black and Scholes's formula at a sigma of 0.2. */
  @Test
  void aModuleReplacesABuiltInFactory() {
    Saltus saltus = with(percentModel("black-scholes", "black-scholes"));
    assertThat(price(saltus, CALL.replace("sigma: 0.2", "sigma: 20")).price())
        .isCloseTo(10.4505836, within(1e-7));
    assertThat(saltus.registrations())
        .filteredOn(found -> found.factory().name().equals("black-scholes"))
        .extracting(Registration::origin)
        .containsExactly(PercentModelFactory.class.getName());
  }

  @ParameterizedTest
  @CsvSource({
    "black-sholes, black-sholes, no model black-sholes to replace; did you mean black-scholes?",
    "nig, black-scholes, 'must have that name, got black-scholes'"
  })
  void aReplacementUnderAWrongNameIsRefused(String key, String name, String message) {
    assertThatThrownBy(() -> with(percentModel(key, name)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aReplacementThatWouldBeIgnoredIsRefused() {
    String name = "mean-correcting";
    Factory<Measure> same =
        SALTUS.catalog().factories(Measure.class).stream()
            .filter(factory -> factory.name().equals(name))
            .findFirst()
            .orElseThrow();
    assertThatThrownBy(
            () ->
                with(
                    binder ->
                        binder.bind(WiringKeys.factory(Measure.class, name)).toInstance(same)))
        .hasMessageContaining("not be the default measure");
  }

  @Test
  void aModuleReplacesTheTableCache() {
    Map<Object, TableCache.Entry> kept = new ConcurrentHashMap<>();
    TableCache cache = (key, builder) -> kept.computeIfAbsent(key, unused -> builder.get());
    Module module = binder -> binder.bind(TableCache.class).toInstance(cache);
    double expected = price(SALTUS, SAMPLED).price();
    assertThat(price(with(module), SAMPLED).price()).isEqualTo(expected);
    Map<Object, TableCache.Entry> first = Map.copyOf(kept);
    assertThat(price(with(module), SAMPLED).price()).isEqualTo(expected);
    assertThat(kept).isNotEmpty().isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource({
    "'type: monte-carlo', 'source: {type: sobol, replicates: 8}, sampler: subordination'",
    "'type: auto', 'source: {type: sobol, replicates: 8}, sampler: subordination'",
    "'source: {replicates: 4}', 'source: {type: sobol, replicates: 4}, sampler: subordination'",
    "'source: random, sampler: inversion', 'source: random, sampler: inversion'"
  })
  void aReplacedDefaultActsAsIfTheJobHadNamedIt(String written, String meant) {
    Saltus saltus =
        with(
            binder -> {
              binder
                  .bind(WiringKeys.DEFAULT_SOURCE)
                  .toInstance(Spec.of("sobol").with("replicates", 8));
              binder.bind(WiringKeys.DEFAULT_SAMPLER).toInstance(Spec.of("subordination"));
            });
    String job = CALL + "method: {paths: 4096, parity: false, %s}";
    Result result = price(saltus, job.formatted(written));
    Result expected = price(SALTUS, job.formatted(meant));
    assertThat(result.method()).isEqualTo(expected.method());
    assertThat(result.estimate()).isEqualTo(expected.estimate());
  }

  @Test
  void aReplacedDefaultServesAMethodFromJava() {
    Saltus saltus =
        with(binder -> binder.bind(WiringKeys.DEFAULT_SOURCE).toInstance(Spec.of("random")));
    Job job = Texts.job(CALL).withMethod(Method.monteCarlo().withPaths(4096));
    assertThat(saltus.price(job).method().get("source", Spec.class).type()).isEqualTo("random");
  }

  @Test
  void aDefaultThatNoPluginOffersStopsTheStart() {
    assertThatThrownBy(
            () ->
                with(
                    binder ->
                        binder.bind(WiringKeys.DEFAULT_REGRESSION).toInstance(Spec.of("lasso"))))
        .hasMessageContaining("unknown regression \"lasso\"");
  }

  @ParameterizedTest
  @CsvSource({"cache, true", "default, false", "factory, false"})
  void aJobTravelsOnlyIfAMachineWithoutTheModuleWouldAgree(String replaced, boolean travels) {
    List<Boolean> blocks = new ArrayList<>();
    List<Boolean> jobs = new ArrayList<>();
    BlockExecutor thread = Saltus.threadedExecutor(1);
    BlockExecutor blockExecutor =
        new BlockExecutor() {
          @Override
          public List<double[]> run(BlockRequest request) {
            blocks.add(request.job().isPresent());
            return thread.run(request);
          }

          @Override
          public int parallelism() {
            return 1;
          }
        };
    JobExecutor jobExecutor =
        offered -> {
          offered.forEach(job -> jobs.add(job.definition().isPresent()));
          return JobExecutor.NONE.price(offered);
        };
    Saltus saltus =
        with(
            binder -> {
              binder.bind(BlockExecutor.class).toInstance(blockExecutor);
              binder.bind(JobExecutor.class).toInstance(jobExecutor);
              switch (replaced) {
                case "cache" -> binder.bind(TableCache.class).toInstance(TableCache.NONE);
                case "default" ->
                    binder.bind(WiringKeys.DEFAULT_SOURCE).toInstance(Spec.of("random"));
                default -> binder.install(percentModel("nig", "nig"));
              }
            });
    List<String> warnings = new ArrayList<>();
    saltus
        .batch(saltus.reader().parse(SAMPLED, "job.yaml"))
        .run(outcome -> warnings.addAll(outcome.result().orElseThrow().warnings()), total -> {});
    assertThat(warnings)
        .filteredOn(w -> w.contains("kept on this machine"))
        .hasSize(travels ? 0 : 1);
    assertThat(blocks).containsOnly(travels);
    assertThat(jobs).containsExactly(travels);
  }
}
