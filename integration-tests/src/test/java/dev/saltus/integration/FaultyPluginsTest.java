package dev.saltus.integration;

import static dev.saltus.integration.Sampled.BLACK_SCHOLES;
import static dev.saltus.integration.Sampled.CALL;
import static dev.saltus.integration.Sampled.CHEN_FENG_LIN;
import static dev.saltus.integration.Sampled.WEEKLY_ASIAN;
import static dev.saltus.integration.Sampled.assertAgrees;
import static dev.saltus.integration.Sampled.job;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.Strip;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.path.PathModel;
import dev.saltus.api.path.PathRequest;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.BlockRequest;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.sampling.PathConstruction;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Saltus;
import dev.saltus.pricers.payoff.European;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** A plugin that is wrong or poor cannot spoil a simulation without a word. */
final class FaultyPluginsTest {
  /** Offers the last price as a control, with a mean that is 5% too high. */
  static final class WrongMeanFactory extends Factory<ControlBasket> {
    WrongMeanFactory() {
      super(ControlBasket.class, "wrong-mean", "the last price");
    }

    @Override
    public ControlBasket create(Arguments arguments) {
      return request ->
          Optional.of(
              new Controls() {
                @Override
                public List<String> names() {
                  return List.of("last price");
                }

                @Override
                public Estimate mean(int control) {
                  return Estimate.of(1.05 * request.valuation().market().forward(0, 1), 0);
                }

                @Override
                public Evaluator evaluator(List<Integer> controls) {
                  return (block, out) ->
                      System.arraycopy(block.paths().prices(0, 0), 0, out[0], 0, block.count());
                }

                @Override
                public double cost(List<Integer> controls) {
                  return 1;
                }
              });
    }
  }

  /** Moves the points, and forgets to weight them. */
  static final class UnweightedFactory extends Factory<ImportanceSampler> {
    UnweightedFactory() {
      super(ImportanceSampler.class, "unweighted", "leans upwards");
    }

    @Override
    public ImportanceSampler create(Arguments arguments) {
      return request ->
          Optional.of(
              (uniforms, count, weights) -> {
                for (int i = 0; i < count; i++) {
                  uniforms[0][i] = Math.pow(uniforms[0][i], 0.8);
                  weights[i] = 1;
                }
              });
    }
  }

  /** Adds noise of mean 0, or of another mean, to any payoff. */
  private static Smoothing noisy(double mean) {
    return request ->
        Optional.of(
            new Smoothing.Smoothed() {
              @Override
              public BiConsumer<SampleBlock, double[]> evaluator() {
                return (block, out) -> {
                  request.valuation().value(block.paths(), out);
                  for (int i = 0; i < block.count(); i++) {
                    out[i] += mean + Math.sin(2000 * Math.PI * block.uniforms(0, 0)[i]);
                  }
                };
              }

              @Override
              public double cost() {
                return 1;
              }
            });
  }

  static final class NoisyFactory extends Factory<Smoothing> {
    NoisyFactory() {
      super(Smoothing.class, "noisy", "adds noise");
    }

    @Override
    public Smoothing create(Arguments arguments) {
      return noisy(0);
    }
  }

  static final class BiasedFactory extends Factory<Smoothing> {
    BiasedFactory() {
      super(Smoothing.class, "biased", "adds noise and a bias");
    }

    @Override
    public Smoothing create(Arguments arguments) {
      return noisy(2);
    }
  }

  /** Its name puts it first in the list of constructions. */
  static final class FirstFactory extends Factory<PathConstruction> {
    FirstFactory() {
      super(PathConstruction.class, "a-first", "mixes nothing");
    }

    @Override
    public PathConstruction create(Arguments arguments) {
      return PathConstruction.SEQUENTIAL;
    }
  }

  private static Saltus.Builder with(Class<? extends Factory<?>> factory) {
    return Saltus.builder().plugin(() -> List.of(factory));
  }

  private static Result price(Saltus saltus, String job) {
    return saltus.price(saltus.reader().parse(job, "job.yaml").get(0).job());
  }

  @Test
  void aControlWithAWrongMeanIsDropped() {
    Result result =
        price(
            with(WrongMeanFactory.class).build(),
            job(BLACK_SCHOLES, CALL, "paths: 65536, controls: wrong-mean"));
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("wrong-mean was dropped"));
    assertAgrees(result.estimate(), 10.4505836, 0);
  }

  @Test
  void wrongWeightsAreRefused() {
    assertThatThrownBy(
            () ->
                price(
                    with(UnweightedFactory.class).build(),
                    job(
                        BLACK_SCHOLES,
                        CALL,
                        "paths: 65536, controls: none, importance: unweighted")))
        .hasMessageContainingAll("forward", "unweighted");
  }

  @Test
  void aModelWhosePathsMissTheForwardIsRefused() {
    PathModel drifting =
        new PathModel() {
          @Override
          public PathGenerator paths(PathRequest request) {
            return PathGenerator.exact(
                1,
                draws -> {
                  double[] logs = draws.scratch(0);
                  draws.normals(0, logs);
                  Arrays.setAll(logs, i -> 0.2 * logs[i]);
                  draws.write(0, 0, logs);
                });
          }

          @Override
          public Strip strip(double time) {
            return Strip.ALL;
          }

          @Override
          public double typicalDeviation(double time) {
            return 0.2;
          }
        };
    assertThatThrownBy(
            () ->
                Jobs.SALTUS.price(
                    Job.of(drifting, Market.of(100, 0.05), European.call(100, 1))
                        .withTolerance(1e-3)))
        .hasMessageContainingAll("forward", "the model gives wrong paths");
  }

  @Test
  void aPoorSmoothingIsNotTakenUnasked() {
    String job = job(CHEN_FENG_LIN, WEEKLY_ASIAN, "paths: 8192") + "greeks: [delta]\n";
    assertThat(price(with(NoisyFactory.class).build(), job).estimate())
        .isEqualTo(Jobs.price(job).estimate());
  }

  @Test
  void aBiasedSmoothingIsDropped() {
    Result result =
        price(with(BiasedFactory.class).build(), job(BLACK_SCHOLES, CALL, "paths: 8192"));
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("biased was dropped"));
    assertAgrees(result.estimate(), 10.4505836, 0);
  }

  @Test
  void aDriverWithOnePluginMoreGetsTheSameBitsFromItsExecutors() {
    String text = job(BLACK_SCHOLES, WEEKLY_ASIAN, "paths: 1048576, controls: none");
    BlockExecutor elsewhere =
        request ->
            BlockExecutor.SEQUENTIAL.run(
                BlockRequest.of(
                    Jobs.SALTUS.restore(Jobs.job(text), request.work().plan()).orElseThrow(),
                    request.blocks()));
    Result local = Jobs.price(text);
    assertThat(local.method().get("construction", Spec.class).type()).isNotEqualTo("sequential");
    assertThat(price(with(FirstFactory.class).executor(elsewhere).build(), text).estimate())
        .isEqualTo(local.estimate());
  }
}
