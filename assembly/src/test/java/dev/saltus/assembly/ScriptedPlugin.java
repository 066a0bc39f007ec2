package dev.saltus.assembly;

import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Plugin;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Support;
import java.util.List;
import java.util.OptionalDouble;

/** Methods that answer as a test needs, and a contract that only they can price. */
final class ScriptedPlugin implements Plugin {
  static final Parameter<String> BEHAVIOUR =
      Parameter.choice(
              "exact",
              List.of("works", "misses", "fails", "objects", "throws", "stumps"),
              "its fate")
          .withDefault("works");
  static final Parameter<Long> PATHS = Parameter.integer("paths", Range.positive(), "n").optional();

  static final Parameter<String> SAMPLER =
      Parameter.choice("sampler", List.of("dice"), "a choice where Monte Carlo has a slot")
          .optional();

  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(Exact.class, Sampled.class);
  }

  private record Scripted(String name, double cost, String behaviour, Estimate price)
      implements Pricer {
    @Override
    public Support support(PricingRequest request) {
      if (behaviour.equals("stumps")) {
        return Support.none("it is stumped");
      }
      return behaviour.equals("objects") ? Support.none("it objects") : Support.at(cost);
    }

    @Override
    public Result price(PricingRequest request) {
      Result.Builder result = Result.builder(price, Spec.of(name));
      request.sensitivities().forEach(greek -> result.greek(greek.name(), price));
      return switch (behaviour) {
        case "fails" -> throw new PricingException("it diverged");
        case "throws" -> throw new ArithmeticException("overflow");
        case "misses" -> result.missedTolerance("It fell short.").build();
        default -> result.build();
      };
    }
  }

  static final class Exact extends Factory<Pricer> {
    Exact() {
      super(Pricer.class, "exact", "gives 10, slowly", BEHAVIOUR);
    }

    @Override
    public Pricer create(Arguments arguments) {
      return new Scripted(name(), 1, arguments.get(BEHAVIOUR), Estimate.of(10, 1e-9));
    }
  }

  static class Sampled extends Factory<Pricer> {
    Sampled() {
      super(Pricer.class, "sampled", "gives 11, at once", BEHAVIOUR, PATHS, SAMPLER);
    }

    @Override
    public Pricer create(Arguments arguments) {
      String behaviour = arguments.get(BEHAVIOUR).equals("stumps") ? "stumps" : "works";
      return new Scripted(name(), 0, behaviour, new Estimate(11, 0.5, OptionalDouble.of(0.25), 1));
    }
  }
}
