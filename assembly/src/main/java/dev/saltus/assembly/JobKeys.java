package dev.saltus.assembly;

import dev.saltus.api.Range;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.assembly.internal.binding.CheckedMapping;
import dev.saltus.assembly.internal.binding.DateRule;
import dev.saltus.assembly.internal.binding.TimeReader;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.text.NameMatcher;
import java.util.List;
import java.util.Optional;

/** The keys of a job file that belong to no factory, for help and for a schema. */
public final class JobKeys {
  /** The version of the format. */
  public static final long VERSION = 1;

  /**
   * One key.
   *
   * @param name as job files spell it
   * @param help one line
   */
  public record Key(String name, String help) {}

  private static final Key SPOT = new Key("spot", "today's price, above 0");
  private static final Key DIVIDEND =
      new Key("dividend", "the continuous yield, or a curve [[time, yield], ...]; default 0");
  private static final Key DIVIDENDS =
      new Key("dividends", "proportional dividends, [[time, fraction of the price], ...]");
  private static final Key CASH_DIVIDENDS =
      new Key("cashDividends", "[[time, amount], ...]; the price drops by each, to no less than 0");

  private static final List<Key> JOB =
      List.of(
          new Key("version", "the version of the format, " + VERSION),
          new Key("name", "the name of the result"),
          new Key("model", "a model, or the path of a file that holds one"),
          new Key(
              "market",
              "today's prices, rates and dividends, or the path of a file that holds them"),
          new Key("contract", "what is paid, and when"),
          new Key("contracts", "a book: a list of contracts, or the path of a table of them"),
          new Key("sheet", "the sheet of the workbook that contracts names, if several have data"),
          new Key("method", "how to price; default auto"),
          new Key("greeks", "delta, gamma, theta, rho, vega, or parameters of the model"),
          new Key("seed", "a whole number; default " + PricingRequest.DEFAULT_SEED),
          new Key("provenance", "a map that says where the job came from"));

  private static final List<Key> MARKET =
      List.of(
          SPOT,
          new Key("rate", "the continuous rate, or a curve of zero rates [[time, rate], ...]"),
          DIVIDEND,
          DIVIDENDS,
          CASH_DIVIDENDS,
          new Key("assets", "in place of spot and dividends: one for each row of the loadings"),
          new Key("valuationDate", "today's ISO date, so that times may be ISO dates"),
          new Key("dayCount", NameMatcher.or(TimeReader.dayCounts()) + "; default the first"));

  private static final List<Key> ASSET =
      List.of(
          new Key("name", "by which contracts and Greeks know it"),
          SPOT,
          DIVIDEND,
          DIVIDENDS,
          CASH_DIVIDENDS);

  private static final List<Key> TRADE =
      List.of(
          new Key("id", "the name of the result"),
          new Key("name", "the same as id"),
          new Key("quantity", "how many are held, of either sign, in a book's total; default 1"));

  private JobKeys() {}

  /** Returns the keys at the top of a job. */
  public static List<Key> job() {
    return JOB;
  }

  /** Returns the keys of {@code market}. */
  public static List<Key> market() {
    return MARKET;
  }

  /** Returns the keys of each of {@code market.assets}. */
  public static List<Key> asset() {
    return ASSET;
  }

  /** Returns the keys of a rule that stands for a list of dates. */
  public static List<Key> dateRule() {
    return List.of(
        new Key(
            "every", "the period: business days, weeks, months or years, as in 1d, 2w, 3m or 1y"),
        new Key(
            "calendar",
            "such as NYSE, or a list whose closures all count; by default every day is open"),
        new Key("from", "the ISO date after which the dates start; default today"),
        new Key("to", "the ISO date on which they end; default the maturity"),
        new Key(
            "roll",
            "where a period's end goes from a closed day: "
                + NameMatcher.or(DateRule.rolls())
                + "; default the first"),
        new Key("holidays", "ISO dates that are closed too"));
  }

  /** Returns the keys that a contract takes beside its factory's. */
  public static List<Key> trade() {
    return TRADE;
  }

  static List<String> names(List<Key> keys) {
    return keys.stream().map(Key::name).toList();
  }

  /** Checks the version of a job, and then its keys. */
  static CheckedMapping fields(String owner, Node node) {
    Optional<Node> version = NodeValues.mapping(owner, node).find("version");
    if (version.isPresent()
        && NodeValues.number("version", version.get(), Range.any()) != VERSION) {
      throw NodeValues.refusal(
          "version", version.get(), "be " + VERSION + " for this release of Saltus");
    }
    // Editors find the schema of a JSON file through this key.
    Node.Mapping job = NodeValues.mapping(owner, node).without("$schema");
    return CheckedMapping.of(owner, job, names(JOB), key -> sectionWith(key, job));
  }

  private static Optional<String> sectionWith(String key, Node.Mapping job) {
    return job.entries().stream()
        .filter(entry -> entry.value() instanceof Node.Mapping map && map.find(key).isPresent())
        .map(entry -> entry.key() + "." + key)
        .filter(path -> path.matches("[\\w.]{1,60}"))
        .map(path -> "did you mean " + path + "?")
        .findFirst();
  }
}
