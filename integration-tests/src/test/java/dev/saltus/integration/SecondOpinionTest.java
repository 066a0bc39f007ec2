package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.PathPayoff;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Support;
import dev.saltus.assembly.CrossCheck;
import dev.saltus.assembly.Greek;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Method;
import dev.saltus.assembly.Saltus;
import dev.saltus.models.BlackScholes;
import dev.saltus.pricers.payoff.European;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cross-check, and plugins that would spoil a job without a word. */
class SecondOpinionTest {
  private static final Market MARKET = Market.of(100, 0.05);
  private static final Job CALL = Job.of(new BlackScholes(0.2), MARKET, European.call(100, 1));

  /** A call that declares nothing, so that only simulation can price it. */
  record OpaqueCall() implements PathPayoff {
    @Override
    public Schedule schedule() {
      return Schedule.at(1);
    }

    @Override
    public double value(Paths paths, int path) {
      return Math.max(paths.prices(0, 0)[path] - 100, 0);
    }
  }

  /** Black and Scholes give 10.4506, with a delta of 0.6368. */
  @Test
  void plainSamplingChecksAContractThatOnlySimulationPrices() {
    Job job = Job.of(new BlackScholes(0.2), MARKET, new OpaqueCall()).withGreeks(Greek.DELTA);
    Result result = Jobs.SALTUS.price(job);
    CrossCheck check = Jobs.SALTUS.check(job, result);
    assertThat(check.agrees()).isTrue();
    assertThat(check.opinions()).hasSize(1);
    Result plain = check.opinions().get(0).result();
    assertThat(plain.seed()).isNotEqualTo(job.seed());
    assertThat(Method.of(plain.method()).toString())
        .contains("source: random", "controls: none", "tilt: 0");
    assertThat(plain.price()).isCloseTo(10.4506, within(0.05));
    assertThat(plain.greeks())
        .hasEntrySatisfying(
            "delta", delta -> assertThat(delta.value()).isCloseTo(0.6368, within(0.003)));
  }

  @Test
  void aWrongGreekFailsTheCheckThoughThePriceIsRight() {
    Job job = CALL.withGreeks(Greek.DELTA);
    Result right = Jobs.SALTUS.price(job);
    assertThat(Jobs.SALTUS.check(job, right).agrees()).isTrue();
    Result wrong = right.toBuilder().greek("delta", Estimate.of(0.66, 1e-9)).build();
    assertThat(Jobs.SALTUS.check(job, wrong).opinions())
        .hasSize(3)
        .noneMatch(CrossCheck.Opinion::agrees)
        .allMatch(opinion -> opinion.errors() < 5);
  }

  @Test
  void aCheckWithNoTimeHasNoOpinionAndDoesNotAgree() {
    CrossCheck check =
        Jobs.SALTUS.check(
            CALL.withMethod(Method.auto().withMaxSeconds(1e-9)), Jobs.SALTUS.price(CALL));
    assertThat(check.opinions()).isEmpty();
    assertThat(check.notes()).isNotEmpty().allMatch(note -> note.contains("maxSeconds"));
    assertThat(check.agrees()).isFalse();
  }

  @Test
  void theCommandLineShowsGreeksWithTheirErrorsAndTheirCheck(@TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("call.yaml"),
            Jobs.of(
                    "{type: black-scholes, sigma: 0.2}",
                    "{spot: 100, rate: 0.05}",
                    "{type: european, option: call, strike: 100, maturity: 1}",
                    "auto")
                + "greeks: [vega]");
    JsonNode vega =
        Cli.run("price", file, "--check", "--format", "json")
            .json()
            .at("/0/check/opinions/0/greeks/vega");
    assertThat(vega.get("value").asDouble()).isCloseTo(37.524, within(0.1));
    assertThat(vega.get("agrees").asBoolean()).isTrue();
    assertThat(Cli.run("price", file, "--set", "market.spot=100,101").out())
        .contains("vega ±")
        .containsPattern("37\\.524\\d+ +\\d\\.\\de-");
  }

  static final class ForgetfulPlugin implements Plugin {
    @Override
    public List<Class<? extends Factory<?>>> factories() {
      return List.of(PricerFactory.class);
    }

    static final class PricerFactory extends Factory<Pricer> {
      PricerFactory() {
        super(Pricer.class, "forgetful", "gives a price and no Greek");
      }

      @Override
      public Pricer create(Arguments arguments) {
        return new Pricer() {
          @Override
          public Support support(PricingRequest request) {
            return Support.at(0);
          }

          @Override
          public Result price(PricingRequest request) {
            return Result.builder(Estimate.of(10, 1), Spec.of("forgetful")).build();
          }
        };
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "forgetful"})
  void aMethodThatLeavesOutAGreekIsNamed(String method) {
    Saltus saltus = Saltus.builder().plugin(new ForgetfulPlugin()).build();
    assertThatThrownBy(
            () -> saltus.price(CALL.withMethod(Method.of(Spec.of(method))).withGreeks(Greek.DELTA)))
        .hasMessageContainingAll(
            "the method forgetful of the plugin", "ForgetfulPlugin", "left out delta");
  }

  /** Its logReturn has a drift of its own, and a variance that grows as this power of time. */
  record Overriding(double power) implements LevyModel {
    @Override
    public Complex exponent(Complex u) {
      return u.multiply(u).multiply(-0.02);
    }

    @Override
    public Strip strip() {
      return Strip.ALL;
    }

    @Override
    public CharacteristicFunction logReturn(double time) {
      return new BlackScholes(0.2).withDrift(0.1).logReturn(Math.pow(time, power));
    }
  }

  @Test
  void aLevyModelMayRestateItsLawButNotChangeIt() {
    European call = European.call(100, 1);
    assertThat(Jobs.SALTUS.price(Job.of(new Overriding(1), MARKET, call)).price())
        .isCloseTo(10.450583572, within(1e-8));
    assertThatThrownBy(() -> Jobs.SALTUS.price(Job.of(new Overriding(1.2), MARKET, call)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("Overriding", "additive", "AdditiveModel");
  }
}
