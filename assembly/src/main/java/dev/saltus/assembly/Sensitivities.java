package dev.saltus.assembly;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Market;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Sensitivity.Kind;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.NameMatcher;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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

  /** In a list such as [sigma, nu, theta], the user may not have meant the passage of time. */
  static List<String> warnings(Job job, List<Sensitivity> sensitivities) {
    List<String> moved =
        sensitivities.stream()
            .filter(sensitivity -> sensitivity.kind() == Kind.PARAMETER)
            .map(Sensitivity::variable)
            .toList();
    if (moved.isEmpty()) {
      return List.of();
    }
    Set<String> parameters = job.parameters().values().keySet();
    return sensitivities.stream()
        .filter(sensitivity -> sensitivity.kind() == Kind.TIME || sensitivity.kind() == Kind.RATE)
        .map(Sensitivity::name)
        .filter(name -> parameters.contains(name) && !moved.contains(name))
        .map("Here %1$s is the market's Greek; the model's parameter is model.%1$s."::formatted)
        .toList();
  }

  private List<Sensitivity> resolve(String name) {
    int dot = name.indexOf('.');
    String head =
        NameMatcher.match(dot < 0 ? name : name.substring(0, dot), Greek.OF_MARKET).orElse("");
    if (head.equals(Greek.DELTA.name()) || head.equals(Greek.GAMMA.name())) {
      return dot < 0 ? everySpot(head) : List.of(namedSpot(head, name.substring(dot + 1)));
    }
    if (dot >= 0 || head.isEmpty()) {
      return List.of(parameter(name));
    }
    return List.of(head.equals(Greek.THETA.name()) ? theta() : rho());
  }

  private List<Sensitivity> everySpot(String greek) {
    List<Asset> assets = market.assets();
    return IntStream.range(0, assets.size())
        .mapToObj(i -> spot(greek, assets.size() == 1 ? "" : "." + assets.get(i).name(), i))
        .toList();
  }

  private Sensitivity namedSpot(String greek, String typed) {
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
    return spot(greek, "." + name.get(), names.indexOf(name.get()));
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

  private Sensitivity theta() {
    return Sensitivity.first(
        Greek.THETA.name(), Kind.TIME, "time", 0, shift -> JobValuations.of(job).after(shift));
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
    String wanted = typed.replaceAll("\\.(\\d+)(?=\\.|$)", "[$1]");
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

  /** The end of a path will do where only one path has it. */
  private static String path(String name, String wanted, Set<String> paths) {
    String end = "." + wanted;
    List<String> found =
        NameMatcher.match(wanted, paths)
            .map(List::of)
            .orElseGet(
                () ->
                    paths.stream()
                        .filter(
                            p ->
                                p.regionMatches(
                                    true, p.length() - end.length(), end, 0, end.length()))
                        .toList());
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.size() > 1) {
      throw new InvalidInputException(
          KEY, "the Greek " + Excerpts.quoted(name) + " could be " + NameMatcher.or(found));
    }
    List<String> valid = new ArrayList<>(Greek.OF_MARKET);
    paths.forEach(path -> valid.add(Greek.parameter(path).name()));
    throw new InvalidInputException(
        KEY, "unknown Greek " + Excerpts.quoted(name) + "; " + NameMatcher.advice(name, valid));
  }
}
