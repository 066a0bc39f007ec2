package dev.saltus.spark;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;

/** A result as plain data, bit for bit. An optional number is a list of one or none. */
record PackedResult(Spec data) implements Serializable {
  static PackedResult of(Result result) {
    List<Spec> greeks =
        result.greeks().entrySet().stream().map(g -> pack(g.getKey(), g.getValue())).toList();
    List<Spec> gains =
        result.gains().stream().map(g -> Spec.of(g.name()).with("factor", g.factor())).toList();
    return new PackedResult(
        pack(result.name(), result.estimate())
            .with("method", result.method())
            .with("seed", result.seed())
            .with("paths", result.paths())
            .with("factor", result.varianceReductionFactor().stream().toArray())
            .with("seconds", result.seconds())
            .with("reached", result.reachedTolerance())
            .with("warnings", result.warnings())
            .with("details", new Spec("", result.details()))
            .with("greeks", greeks)
            .with("gains", gains)
            .with("boundary", result.exerciseBoundary().stream().map(PackedResult::pack).toList())
            .with("convergence", result.convergence().stream().map(PackedResult::pack).toList()));
  }

  Result unpack() {
    List<String> warnings = data.list("warnings", String.class);
    Result.Builder result =
        Result.builder(estimate(data), data.get("method", Spec.class))
            .name(data.type())
            .seed(data.get("seed", Long.class))
            .paths(data.get("paths", Long.class))
            .seconds(data.get("seconds", Double.class))
            .warnings(warnings)
            .gains(specs("gains").stream().map(PackedResult::gain).toList())
            .exerciseBoundary(specs("boundary").stream().map(PackedResult::boundaryPoint).toList())
            .convergence(specs("convergence").stream().map(PackedResult::checkpoint).toList());
    optional(data, "factor").ifPresent(result::varianceReductionFactor);
    data.get("details", Spec.class).values().forEach(result::detail);
    specs("greeks").forEach(greek -> result.greek(greek.type(), estimate(greek)));
    if (!data.get("reached", Boolean.class)) {
      result.missedTolerance(warnings.get(0)); // Already there, so it only sets the mark.
    }
    return result.build();
  }

  private List<Spec> specs(String key) {
    return data.list(key, Spec.class);
  }

  private static Spec pack(String name, Estimate estimate) {
    return Spec.of(name)
        .with("value", estimate.value())
        .with("standardError", estimate.standardError())
        .with("numericalError", estimate.numericalError().stream().toArray())
        .with("samplingHalfWidth", estimate.samplingHalfWidth());
  }

  private static Spec pack(Result.Checkpoint checkpoint) {
    return Spec.of("")
        .with("paths", checkpoint.paths())
        .with("price", checkpoint.price())
        .with("halfWidth", checkpoint.halfWidth());
  }

  private static Spec pack(Result.BoundaryPoint point) {
    return Spec.of("")
        .with("time", point.time())
        .with("price", point.price())
        .with("below", point.exercisedBelow());
  }

  private static Result.BoundaryPoint boundaryPoint(Spec spec) {
    return new Result.BoundaryPoint(
        spec.get("time", Double.class),
        spec.get("price", Double.class),
        spec.get("below", Boolean.class));
  }

  private static Estimate estimate(Spec spec) {
    return new Estimate(
        spec.get("value", Double.class),
        spec.get("standardError", Double.class),
        optional(spec, "numericalError"),
        spec.get("samplingHalfWidth", Double.class));
  }

  private static Result.Gain gain(Spec spec) {
    return new Result.Gain(spec.type(), spec.get("factor", Double.class));
  }

  private static Result.Checkpoint checkpoint(Spec spec) {
    return new Result.Checkpoint(
        spec.get("paths", Long.class),
        spec.get("price", Double.class),
        spec.get("halfWidth", Double.class));
  }

  private static OptionalDouble optional(Spec spec, String key) {
    return spec.list(key, Double.class).stream().mapToDouble(Double::doubleValue).findFirst();
  }
}
