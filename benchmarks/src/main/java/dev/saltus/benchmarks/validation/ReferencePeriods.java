package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * A model with independent steps, as the {@link ReferenceProcess} that has its law over one period.
 * That process must be asked for the period's length only. It shares no code with Saltus's own.
 */
final class ReferencePeriods {
  private ReferencePeriods() {}

  /** Returns the process of a period, 0 ≤ from &lt; to, if the model is known here. */
  static Optional<ReferenceProcess> of(Spec model, double from, double to) {
    if (DrawnTerms.has(model, "measure")) {
      return ReferenceProcess.of(model);
    }
    return switch (model.type()) {
      case "piecewise" -> sum(overlaps(model.list("pieces", Spec.class), from, to));
      case "sum" ->
          sum(model.list("models", Spec.class).stream().map(part -> of(part, from, to)).toList());
      case "sato" ->
          sato(model.get("base", Spec.class), DrawnTerms.number(model, "exponent"), from, to);
      default -> ReferenceProcess.of(model);
    };
  }

  /**
   * Returns the same for each factor, if every one is known. A model of one asset is its own
   * factor.
   */
  static Optional<List<ReferenceProcess>> factors(Spec model, double from, double to) {
    List<Spec> factors =
        model.type().equals("factor") ? model.list("factors", Spec.class) : List.of(model);
    return all(factors.stream().map(factor -> of(factor, from, to)).toList());
  }

  private static Optional<List<ReferenceProcess>> all(List<Optional<ReferenceProcess>> parts) {
    return parts.stream().allMatch(Optional::isPresent)
        ? Optional.of(parts.stream().map(Optional::orElseThrow).toList())
        : Optional.empty();
  }

  private static Optional<ReferenceProcess> sum(List<Optional<ReferenceProcess>> parts) {
    return all(parts).flatMap(known -> known.stream().reduce(ReferenceProcess::plus));
  }

  private static List<Optional<ReferenceProcess>> overlaps(
      List<Spec> pieces, double from, double to) {
    List<Optional<ReferenceProcess>> parts = new ArrayList<>();
    double start = 0;
    for (int j = 0; j < pieces.size(); j++) {
      double end =
          j == pieces.size() - 1
              ? Double.POSITIVE_INFINITY
              : DrawnTerms.number(pieces.get(j), "until");
      double overlap = Math.min(end, to) - Math.max(start, from);
      if (overlap > DrawnTerms.SAME_TIME) {
        parts.add(
            ReferenceProcess.of(pieces.get(j).get("model", Spec.class))
                .map(piece -> piece.paced(overlap / (to - from))));
      }
      start = end;
    }
    return parts;
  }

  private static Optional<ReferenceProcess> sato(
      Spec base, double exponent, double from, double to) {
    double early = Math.pow(from, exponent);
    double late = Math.pow(to, exponent);
    double length = to - from;
    Optional<ReferenceProcess> known = ReferenceProcess.of(base);
    if (from == 0 || base.type().equals("black-scholes")) {
      double scale = Math.sqrt(late * late - early * early);
      return known.map(year -> year.scaled(scale).paced(1 / length));
    }
    return known.map(
        year ->
            new ReferenceProcess(
                z ->
                    (year.kappa().applyAsDouble(late * z) - year.kappa().applyAsDouble(early * z))
                        / length,
                year.mean() * (late - early) / length,
                year.variance() * (late * late - early * early) / length,
                Optional.empty(),
                gammaPair(base)
                    .map(
                        pair ->
                            (time, random) ->
                                () ->
                                    gammaStep(pair[0], pair[1], early, late, random)
                                        + gammaStep(pair[2], pair[3], early, late, random))));
  }

  /**
   * Returns the activity and the scale of each of two gamma variables, if the base is their sum.
   */
  private static Optional<double[]> gammaPair(Spec base) {
    ToDoubleFunction<String> p = key -> DrawnTerms.number(base, key);
    if (base.type().equals("variance-gamma")) {
      double nu = p.applyAsDouble("nu");
      double half = p.applyAsDouble("theta") * nu / 2;
      double root = Math.hypot(half, p.applyAsDouble("sigma") * Math.sqrt(nu / 2));
      return Optional.of(new double[] {1 / nu, half + root, 1 / nu, half - root});
    }
    return base.type().equals("bilateral-gamma")
        ? Optional.of(
            new double[] {
              p.applyAsDouble("alphaPlus"),
              1 / p.applyAsDouble("lambdaPlus"),
              p.applyAsDouble("alphaMinus"),
              -1 / p.applyAsDouble("lambdaMinus")
            })
        : Optional.empty();
  }

  /**
   * At the scale s a gamma variable has the Lévy density c exp(−x/s)/x, whose derivative in log s
   * is c times an exponential density. So jumps arrive evenly in log s, each exponential with the
   * mean s.
   */
  private static double gammaStep(
      double activity, double scale, double early, double late, SplittableRandom random) {
    double sum = 0;
    double size = early * Math.exp(random.nextExponential() / activity);
    while (size < late) {
      sum += scale * size * random.nextExponential();
      size *= Math.exp(random.nextExponential() / activity);
    }
    return sum;
  }
}
