package dev.saltus.assembly;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Curve;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.ScalableModel;
import dev.saltus.api.path.PathModel;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Sensitivity.Kind;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.assembly.internal.model.Volatility;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.NameMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Turns the names of a job's Greeks into families of valuations. */
final class Sensitivities {
  private static final String KEY = "greeks";

  private final Job job;
  private final Market market;

  private Sensitivities(Job job) {
    this.job = job;
    this.market = job.market();
  }

  /** Returns the job's Greeks in the order asked, each once. */
  static List<Sensitivity> of(Job job) {
    Map<String, Sensitivity> byName = new LinkedHashMap<>();
    for (Greek greek : job.greeks()) {
      new Sensitivities(job)
          .resolve(greek.name().strip())
          .forEach(sensitivity -> byName.putIfAbsent(sensitivity.name(), sensitivity));
    }
    return List.copyOf(byName.values());
  }

  /** Returns what a user should know about the job's Greeks. */
  static List<String> warnings(Job job, List<Sensitivity> sensitivities) {
    List<String> warnings = new ArrayList<>(namesakes(job, sensitivities));
    if (sensitivities.stream().anyMatch(sensitivity -> sensitivity.kind() == Kind.TIME)) {
      dateOnPillar(job)
          .ifPresent(
              time ->
                  warnings.add(
                      "The date "
                          + Checks.rounded(time)
                          + " lies on a pillar at which a curve's forward rate changes, so the price has a kink in time; theta is that of the passing day."));
    }
    return warnings;
  }

  private static OptionalDouble dateOnPillar(Job job) {
    Schedule schedule = job.payoff().schedule();
    List<Curve> curves = new ArrayList<>(List.of(job.market().rate()));
    job.market().assets().forEach(asset -> curves.add(asset.dividendYield()));
    return DoubleStream.concat(
            Arrays.stream(schedule.times()), DoubleStream.of(schedule.maturity()))
        .filter(time -> curves.stream().anyMatch(curve -> curve.bendsAt(time)))
        .findFirst();
  }

  /** In a list such as [sigma, nu, theta], the user may not have meant the passage of time. */
  private static List<String> namesakes(Job job, List<Sensitivity> sensitivities) {
    List<String> moved =
        sensitivities.stream()
            .filter(sensitivity -> sensitivity.kind() == Kind.PARAMETER)
            .map(Sensitivity::variable)
            .toList();
    if (moved.isEmpty()) {
      return List.of();
    }
    Set<String> parameters = job.parameters().values().keySet();
    if (Collections.disjoint(moved, parameters)) {
      return List.of();
    }
    return sensitivities.stream()
        .filter(sensitivity -> sensitivity.kind() == Kind.TIME || sensitivity.kind() == Kind.RATE)
        .map(Sensitivity::name)
        .filter(name -> parameters.contains(name) && !moved.contains(name))
        .map("Here %1$s is the market's Greek; the model's parameter is model.%1$s."::formatted)
        .toList();
  }

  private List<Sensitivity> resolve(String name) {
    int dot = name.indexOf('.');
    String typed = dot < 0 ? name : name.substring(0, dot);
    String head = NameMatcher.match(typed, Greek.OF_MARKET).orElse("");
    if (head.equals(Greek.DELTA.name()) || head.equals(Greek.GAMMA.name())) {
      return forAssets(name, (suffix, asset) -> spot(head, suffix, asset));
    }
    if (NameMatcher.match(typed, List.of(Greek.VEGA.name())).isPresent()
        && matches(indexed(name), job.parameters().values().keySet()).isEmpty()) {
      return forAssets(name, this::vega);
    }
    if (dot >= 0 || head.isEmpty()) {
      return List.of(parameter(name));
    }
    return List.of(head.equals(Greek.THETA.name()) ? theta() : rho());
  }

  /**
   * Returns a Greek for the asset that its name ends in, or else for each, given its suffix and
   * number.
   */
  private List<Sensitivity> forAssets(String name, BiFunction<String, Integer, Sensitivity> greek) {
    List<Asset> assets = market.assets();
    int dot = name.indexOf('.');
    IntStream wanted =
        dot < 0 ? IntStream.range(0, assets.size()) : IntStream.of(asset(name.substring(dot + 1)));
    return wanted
        .mapToObj(
            i -> greek.apply(dot < 0 && assets.size() == 1 ? "" : "." + assets.get(i).name(), i))
        .toList();
  }

  private int asset(String typed) {
    List<String> names = market.assets().stream().map(Asset::name).toList();
    Optional<String> name = NameMatcher.match(typed, names);
    if (name.isEmpty()) {
      throw new InvalidInputException(
          KEY,
          "unknown asset "
              + Excerpts.quoted(typed)
              + " in greeks; "
              + NameMatcher.advice(typed, names));
    }
    return names.indexOf(name.get());
  }

  private Sensitivity spot(String greek, String suffix, int asset) {
    double spot = market.spot(asset);
    Sensitivity delta =
        Sensitivity.first(
            Greek.DELTA.name() + suffix,
            Kind.SPOT,
            market.assets().get(asset).name(),
            spot,
            shift -> JobValuations.of(job, job.model(), market.withSpot(asset, spot + shift)));
    return greek.equals(Greek.DELTA.name()) ? delta : delta.second(greek + suffix);
  }

  /** It scales the model after its change of measure, which would otherwise alter the shape. */
  private Sensitivity vega(String suffix, int asset) {
    String name = Greek.VEGA.name() + suffix;
    Model model = JobValuations.of(job).model();
    boolean needsPaths =
        !(model instanceof MarginalModel)
            || job.method().spec().type().equals(Method.monteCarlo().spec().type())
            || !(job.payoff().exactForm().orElse(null) instanceof Terminal);
    if (model instanceof PathModel && !(model instanceof ScalableModel) && needsPaths) {
      throw undefined(
          name, "a model that gives its own paths cannot be scaled unless it is a ScalableModel");
    }
    Volatility volatility =
        Volatility.of(model, asset, job.payoff().schedule().maturity())
            .orElseThrow(() -> undefined(name, "the log-return has no variance"));
    if (volatility.value() == 0) {
      throw undefined(name, "the log-return is certain, and has no shape to scale");
    }
    return Sensitivity.first(
        name,
        Kind.PARAMETER,
        Greek.vega(market.assets().get(asset).name()).name(),
        volatility.value(),
        shift -> Valuation.of(volatility.plus(shift), market, job.payoff()));
  }

  private static InvalidInputException undefined(String greek, String reason) {
    return new InvalidInputException(
        KEY,
        greek
            + " is not defined here: "
            + reason
            + "; ask for one of the model's parameters by its name");
  }

  private Sensitivity theta() {
    return Sensitivity.first(
        Greek.THETA.name(),
        Kind.TIME,
        "time",
        0,
        shift -> JobValuations.of(job).smoothlyAfter(shift));
  }

  private Sensitivity rho() {
    return Sensitivity.first(
        Greek.RHO.name(),
        Kind.RATE,
        "rate",
        market.rate().rate(job.payoff().schedule().maturity()),
        shift -> JobValuations.of(job, job.model(), market.withRate(market.rate().plus(shift))));
  }

  private Sensitivity parameter(String name) {
    String prefix = Greek.MODEL_PREFIX;
    boolean prefixed = name.regionMatches(true, 0, prefix, 0, prefix.length());
    String typed = name.substring(prefixed ? prefix.length() : 0);
    Map<String, Double> parameters = job.parameters().values();
    String wanted = indexed(typed);
    String path = path(name, wanted, parameters.keySet());
    double level = Objects.requireNonNull(parameters.get(path));
    // A job file has its factory's spelling; in Java the caller looks up the name that it gave.
    String declared = (prefixed ? prefix : "") + path.substring(path.length() - wanted.length());
    return Sensitivity.first(
        job.parameters().spec().isPresent() ? declared : name,
        Kind.PARAMETER,
        path,
        level,
        shift ->
            JobValuations.of(
                job, job.parameters().with(Map.of(path, level + shift)).model(), market));
  }

  /** Turns factors.0.nu into factors[0].nu. */
  private static String indexed(String typed) {
    return typed.replaceAll("\\.(\\d+)(?=\\.|$)", "[$1]");
  }

  /** Returns the path that is wanted, or else those that end in it. */
  private static List<String> matches(String wanted, Set<String> paths) {
    String end = "." + wanted;
    return NameMatcher.match(wanted, paths)
        .map(List::of)
        .orElseGet(
            () ->
                paths.stream()
                    .filter(
                        p -> p.regionMatches(true, p.length() - end.length(), end, 0, end.length()))
                    .toList());
  }

  /** The end of a path will do where only one path has it. */
  private static String path(String name, String wanted, Set<String> paths) {
    List<String> found = matches(wanted, paths);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.size() > 1) {
      throw new InvalidInputException(
          KEY, "the Greek " + Excerpts.quoted(name) + " could be " + NameMatcher.or(found));
    }
    List<String> valid = new ArrayList<>(Greek.OF_MARKET);
    valid.add(Greek.VEGA.name());
    paths.forEach(path -> valid.add(Greek.parameter(path).name()));
    throw new InvalidInputException(
        KEY, "unknown Greek " + Excerpts.quoted(name) + "; " + NameMatcher.advice(name, valid));
  }
}
