package dev.saltus.benchmarks.validation;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Saltus;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What became of one trade.
 *
 * @param method that priced it; empty if none did
 * @param unchecked the price or Greeks for which no opinion could be had
 * @param warnings those about accuracy
 * @param crash the refusal or exception, if there was one
 * @param seconds of processor time for the result
 * @param opinionSeconds of processor time for the opinions
 */
record TradeOutcome(
    DeskTrade trade,
    String method,
    List<Finding> findings,
    List<String> unchecked,
    List<String> warnings,
    Optional<String> crash,
    double seconds,
    double opinionSeconds) {

  /** Further off than this many errors, with no warning, a number is wrong. */
  static final double WRONG = 5;

  /** Further off than this, the opinion is sought again with more effort. */
  static final double SUSPECT = 4;

  /** Prices a trade and compares each of its numbers. */
  static TradeOutcome of(Saltus saltus, DeskTrade trade) {
    double start = processorSeconds();
    Result result;
    try {
      result = saltus.price(trade.read(saltus));
    } catch (RuntimeException | AssertionError | StackOverflowError failure) {
      return new TradeOutcome(
          trade,
          "",
          List.of(),
          List.of(),
          List.of(),
          Optional.of(failure.toString()),
          processorSeconds() - start,
          0);
    }
    return of(saltus, trade, result, processorSeconds() - start);
  }

  /** Compares each number of a result. */
  static TradeOutcome of(Saltus saltus, DeskTrade trade, Result result, double seconds) {
    double start = processorSeconds();
    Opinions opinions = new Opinions(saltus, trade, result);
    Map<String, Estimate> numbers = new LinkedHashMap<>(Map.of(Finding.PRICE, result.estimate()));
    numbers.putAll(result.greeks());
    List<Finding> findings = new ArrayList<>();
    List<String> unchecked = new ArrayList<>();
    Optional<String> crash = Optional.empty();
    try {
      numbers.forEach(
          (name, stated) ->
              compare(name, stated, opinions)
                  .ifPresentOrElse(findings::add, () -> unchecked.add(name)));
    } catch (RuntimeException failure) {
      crash = Optional.of("while seeking an opinion: " + failure);
    }
    if (DrawnTerms.has(trade.job(), "greeks")
        && result.greeks().size() < trade.job().list("greeks", String.class).size()) {
      crash = Optional.of("a Greek is missing from " + result.greeks().keySet());
    }
    List<String> warnings =
        result.warnings().stream()
            .filter(warning -> trade.notices().stream().noneMatch(warning::contains))
            .toList();
    return new TradeOutcome(
        trade,
        result.method().type(),
        findings,
        unchecked,
        warnings,
        crash,
        seconds,
        processorSeconds() - start);
  }

  /** The most independent opinion stands, unless it is coarse, agrees, and a sharper exists. */
  private static Optional<Finding> compare(String name, Estimate stated, Opinions opinions) {
    Optional<Finding> independent =
        confirmed(
            name,
            stated,
            thorough ->
                name.equals(Finding.PRICE)
                    ? opinions.price(thorough)
                    : opinions.greek(name, thorough));
    if (independent.isEmpty()) {
      return independent;
    }
    Finding first = independent.get();
    Estimate coarse = first.opinion().estimate();
    if (first.testsInterval() || first.errorsOff() > SUSPECT || coarse.standardError() == 0) {
      return independent;
    }
    return confirmed(name, stated, thorough -> opinions.sharper(name, thorough))
        .filter(second -> second.opinion().estimate().halfWidth() < coarse.halfWidth())
        .or(() -> independent);
  }

  /** Seeks an opinion, and a thorough one if that is far off, lest its own miss be blamed. */
  private static Optional<Finding> confirmed(
      String name, Estimate stated, Function<Boolean, Optional<Opinion>> seek) {
    Optional<Finding> first = seek.apply(false).map(opinion -> new Finding(name, stated, opinion));
    if (first.isEmpty() || first.get().errorsOff() <= SUSPECT) {
      return first;
    }
    Opinion earlier = first.get().opinion();
    return seek.apply(true)
        // A larger sample with a wider interval has met what the smaller one missed.
        .map(
            later ->
                later.source().equals(earlier.source()) && later.estimate().standardError() > 0
                    ? later
                    : Opinions.better(earlier, later))
        .map(opinion -> new Finding(name, stated, opinion))
        .or(() -> first);
  }

  private static double processorSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  double errorsOff() {
    return findings.stream().mapToDouble(Finding::errorsOff).max().orElse(0);
  }

  /** Returns the numbers that are far off although nothing warns of it. */
  List<Finding> silentlyWrong() {
    return findings.stream()
        .filter(finding -> warnings.isEmpty() && finding.errorsOff() > WRONG)
        .toList();
  }

  /** Returns the job file, headed by what was found. */
  String jobFile() {
    Stream<String> notes =
        Stream.of(crash.stream(), findings.stream().map(Finding::describe), warnings.stream())
            .flatMap(Function.identity());
    return notes
            .flatMap(String::lines)
            .map(line -> "# " + line + "\n")
            .collect(Collectors.joining())
        + JobText.of(trade.job());
  }
}
