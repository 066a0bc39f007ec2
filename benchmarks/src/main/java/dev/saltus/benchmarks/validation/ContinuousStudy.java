package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.Saltus;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prices random barriers and lookbacks that are watched continuously under Black-Scholes, with
 * delta and gamma, against their closed forms. It exits with 1 if a number is outside its error.
 *
 * <p>Arguments, both optional: the number of contracts and the seed.
 */
public final class ContinuousStudy {
  private static final int DEFAULT_CONTRACTS = 500;
  private static final double LOOKBACKS = 0.25;

  /** In log-price, between the spot and a level. */
  private static final double NEAR = 0.01;

  private ContinuousStudy() {}

  /** Runs the study. */
  public static void main(String[] args) {
    int contracts = args.length > 0 ? Integer.parseInt(args[0]) : DEFAULT_CONTRACTS;
    int seed =
        args.length > 1 ? Integer.parseInt(args[1]) : new SecureRandom().nextInt(1_000_000_000);
    Saltus saltus = Saltus.builder().threads(1).build();
    List<TradeOutcome> outcomes =
        IntStream.range(0, contracts)
            .mapToObj(index -> TradeOutcome.of(saltus, draw(seed, index)))
            .toList();
    System.out.printf(
        Locale.ROOT,
        "%d contracts from seed %d, %d of them within 1%% of a level%n%n",
        contracts,
        seed,
        outcomes.stream().filter(outcome -> isNearALevel(outcome.trade())).count());
    System.out.println("| number | compared | outside its error | most errors off |");
    System.out.println("|---|---:|---:|---:|");
    for (String quantity : List.of(Finding.PRICE, "delta", "gamma")) {
      double[] off =
          outcomes.stream()
              .flatMap(outcome -> outcome.findings().stream())
              .filter(finding -> finding.quantity().equals(quantity))
              .mapToDouble(Finding::errorsOff)
              .toArray();
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %d | %.2f |%n",
          quantity,
          off.length,
          Arrays.stream(off).filter(errors -> errors > 1).count(),
          Arrays.stream(off).max().orElse(0));
    }
    List<TradeOutcome> failed =
        outcomes.stream()
            .filter(outcome -> outcome.crash().isPresent() || outcome.errorsOff() > 1)
            .toList();
    failed.forEach(outcome -> System.err.println(outcome.jobFile()));
    System.exit(failed.isEmpty() ? 0 : 1);
  }

  private static DeskTrade draw(long seed, int index) {
    TradeOutline setting = new TradeOutline(new Dice(seed, index), 1);
    Spec dated =
        setting.dice.chance(LOOKBACKS)
            ? ContractDraws.lookback(setting)
            : ContractDraws.barrier(setting);
    Spec contract = ContinuousDraws.watchedAlways(dated, setting);
    setting.flatMarket = true;
    Spec model = Spec.of("black-scholes").with("sigma", setting.volatility);
    Spec job =
        Spec.of("")
            .with("name", "contract-" + index)
            .with("model", model)
            .with("market", MarketDraws.draw(setting, model, contract))
            .with("contract", contract);
    return new DeskTrade(
        setting.onJump ? job : job.with("greeks", List.of("delta", "gamma")),
        setting.volatility,
        List.copyOf(setting.kinks),
        List.copyOf(setting.notices));
  }

  private static boolean isNearALevel(DeskTrade trade) {
    double spot = DrawnTerms.number(trade.market(), "spot");
    return Stream.of("lower", "upper", "pastExtreme")
        .anyMatch(
            key -> Math.abs(Math.log(DrawnTerms.number(trade.contract(), key, 0) / spot)) < NEAR);
  }
}
