package dev.saltus.assembly;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.CashDividend;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LinearFactorModel;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.Measure;
import dev.saltus.api.model.Model;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.assembly.internal.binding.CheckedMapping;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.assembly.internal.binding.TimeReader;
import dev.saltus.assembly.internal.model.ShiftedLaw;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.document.Place;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.HintedException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the law of a log-return from a job that may lack a market and a contract. */
final class LogReturnReader {
  private LogReturnReader() {}

  static LogReturn of(JobSource source, String time, String asset, Catalog catalog) {
    CheckedMapping job = JobKeys.fields("a job", source.document());
    Optional<MarketSection> section = job.find("market").map(MarketSection::of);
    TimeReader timeReader = section.map(MarketSection::timeReader).orElse(TimeReader.UNDATED);
    Market market = section.map(MarketSection::market).orElse(null);
    ModelSection read =
        ModelClock.of(job, timeReader, new ComponentReader(catalog, timeReader, market), catalog)
            .model();
    Model model = read.parameters().model();
    double years = argument(Hint.TIME, key -> timeReader.years(key, word(time), Range.positive()));
    int index = argument(Hint.ASSET, key -> index(key, asset, model, market));
    if (market == null) {
      return new LogReturn(read.spec(), years, false, marginal(model, index).logReturn(years));
    }
    JobTemplate.checkAssetOrder(job, market);
    return source.attempt(
        () ->
            new LogReturn(
                read.spec(),
                years,
                true,
                riskNeutral(model, read.measure(), market, index, years)));
  }

  static CharacteristicFunction riskNeutral(
      Model given, Measure measure, Market market, int asset, double years) {
    JobValuations.checkForwards(market, years);
    List<CashDividend> paid = market.assets().get(asset).cashDividendsBy(years);
    if (!paid.isEmpty()) {
      throw new InvalidInputException(
          "cashDividends",
          "cashDividends must lie after the time "
              + Checks.rounded(years)
              + " for the law of a log-return, since they can take the price to 0, got one at "
              + Checks.rounded(paid.get(0).time())
              + "; simulate gives prices with them");
    }
    Model model = JobValuations.riskNeutral(given, measure, market, years);
    Valuation.of(model, market, new Observation(Schedule.at(years)));
    CharacteristicFunction law = marginal(model, asset).logReturn(years);
    Checks.require(
        law.strip().contains(1), "model", law.strip().upper(), "have a strip that ends beyond 1");
    return new ShiftedLaw(law, market.logGrowth(asset, years) - law.logMgf(1));
  }

  private static MarginalModel marginal(Model model, int asset) {
    Model own = model instanceof LinearFactorModel mixed ? mixed.margin(asset).orElse(null) : model;
    if (own instanceof MarginalModel single) {
      return single;
    }
    throw new InvalidInputException("model", "the model gives no law of a log-return");
  }

  private static int index(String argument, String asset, Model model, @Nullable Market market) {
    if (asset.isEmpty() && model.assets() == 1) {
      return 0;
    }
    List<String> names =
        market == null ? List.of() : market.assets().stream().map(Asset::name).toList();
    List<String> positions =
        IntStream.rangeClosed(1, model.assets()).mapToObj(Integer::toString).toList();
    List<String> known = positions.contains(asset) || names.isEmpty() ? positions : names;
    return known.indexOf(NodeValues.choice(argument, word(asset), known));
  }

  /** A refusal starts with the key that it is given, so under an empty one the hint goes first. */
  private static <T> T argument(Hint hint, Function<String, T> readUnderKey) {
    try {
      return readUnderKey.apply("");
    } catch (InvalidInputException e) {
      throw new HintedException(hint.inJava(), hint, String.valueOf(e.getMessage()));
    }
  }

  private static Node word(String text) {
    return new Node.Scalar(text, false, Place.NONE);
  }

  /** A contract that looks at any market once and pays nothing, so that a valuation checks both. */
  private record Observation(Schedule schedule) implements Payoff {
    @Override
    public void evaluate(Paths paths, Cashflows cashflows) {}

    @Override
    public void check(Market market) {}
  }
}
