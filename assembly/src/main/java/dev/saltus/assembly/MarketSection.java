package dev.saltus.assembly;

import dev.saltus.api.Range;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.CashDividend;
import dev.saltus.api.market.Curve;
import dev.saltus.api.market.Dividend;
import dev.saltus.api.market.Market;
import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.internal.binding.CheckedMapping;
import dev.saltus.assembly.internal.binding.TimeReader;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A job's {@code market}, read.
 *
 * @param market what it describes
 * @param timeReader by which the job's other dates are read
 * @param spec the same market as plain data, with times in years
 */
record MarketSection(Market market, TimeReader timeReader, Spec spec) {
  private static final int MAX_ASSETS = 1000;
  private static final Range FRACTION = new Range(0, true, 1, false);

  /** A value with the plain data that gives it again. */
  private record Read<T>(T value, Object plain) {}

  static MarketSection of(Node node) {
    CheckedMapping fields = CheckedMapping.of("market", node, JobKeys.names(JobKeys.market()));
    TimeReader timeReader = TimeReader.of(fields);
    List.of("spot", "dividend", "dividends", "cashDividends")
        .forEach(key -> fields.exclude("assets", key));
    List<Asset> assets = new ArrayList<>();
    Map<String, Object> plain = new LinkedHashMap<>(timeReader.keptKeys());
    if (fields.find("assets").isEmpty()) {
      assets.add(asset("asset", fields, timeReader, plain));
    } else {
      List<Read<Asset>> listed = assets(fields.get("assets"), timeReader);
      listed.forEach(asset -> assets.add(asset.value));
      plain.put("assets", listed.stream().map(Read::plain).toList());
    }
    Read<Curve> rate = curve("rate", fields.get("rate"), timeReader);
    plain.put("rate", rate.plain);
    Market market = fields.attempt(() -> new Market(assets, rate.value));
    return new MarketSection(market, timeReader, new Spec("", plain));
  }

  private static List<Read<Asset>> assets(Node node, TimeReader timeReader) {
    if (NodeValues.items(node).size() > MAX_ASSETS) {
      throw NodeValues.refusal("assets", node, "number at most " + MAX_ASSETS);
    }
    List<Read<Asset>> assets = new ArrayList<>();
    for (Node item : NodeValues.items(node)) {
      CheckedMapping fields = CheckedMapping.of("an asset", item, JobKeys.names(JobKeys.asset()));
      String name =
          fields
              .find("name")
              .map(text -> NodeValues.text("name", text).strip())
              .orElse("asset" + (assets.size() + 1));
      Map<String, Object> plain = new LinkedHashMap<>(Map.of("name", name));
      assets.add(new Read<>(asset(name, fields, timeReader, plain), new Spec("", plain)));
    }
    return assets;
  }

  private static Asset asset(
      String name, CheckedMapping fields, TimeReader timeReader, Map<String, Object> plain) {
    double spot = NodeValues.number("spot", fields.get("spot"), Range.positive());
    plain.put("spot", spot);
    Optional<Read<Curve>> yields =
        fields.find("dividend").map(n -> curve("dividend", n, timeReader));
    yields.ifPresent(curve -> plain.put("dividend", curve.plain));
    List<List<Double>> fractions =
        payments("dividends", "fraction", MarketSection::fraction, fields, timeReader);
    List<List<Double>> amounts =
        payments("cashDividends", "amount", MarketSection::amount, fields, timeReader);
    if (!fractions.isEmpty()) {
      plain.put("dividends", fractions);
    }
    if (!amounts.isEmpty()) {
      plain.put("cashDividends", amounts);
    }
    return new Asset(
        name,
        spot,
        yields.map(Read::value).orElse(Curve.flat(0)),
        fractions.stream().map(pair -> new Dividend(pair.get(0), pair.get(1))).toList(),
        amounts.stream().map(pair -> new CashDividend(pair.get(0), pair.get(1))).toList());
  }

  /** Leaves out a dividend of today, since today's spot is already without it. */
  private static List<List<Double>> payments(
      String key,
      String second,
      ToDoubleFunction<Node> value,
      CheckedMapping fields,
      TimeReader timeReader) {
    return fields.find(key).stream()
        .flatMap(node -> pairs(key, second, value, node, timeReader).stream())
        .filter(pair -> pair.get(0) > 0)
        .toList();
  }

  private static double amount(Node node) {
    return NodeValues.number("each amount of cashDividends", node, Range.nonNegative());
  }

  private static double fraction(Node node) {
    String name = "each fraction of dividends";
    if (NodeValues.number(name, node, Range.any()) >= 1) {
      throw NodeValues.refusal(name, node, "be below 1; amounts of cash belong in cashDividends");
    }
    return NodeValues.number(name, node, FRACTION);
  }

  private static Read<Curve> curve(String key, Node node, TimeReader timeReader) {
    if (node instanceof Node.Scalar) {
      double flat = NodeValues.number(key, node, Range.any());
      return new Read<>(Curve.flat(flat), flat);
    }
    List<List<Double>> pairs =
        pairs(
            key,
            "rate",
            rate -> NodeValues.number("each rate of " + key, rate, Range.any()),
            node,
            timeReader);
    if (pairs.isEmpty()) {
      throw NodeValues.refusal(key, node, "be a number, or a list of [time, rate] pairs");
    }
    return new Read<>(Curve.of(column(pairs, 0), column(pairs, 1)), pairs);
  }

  private static List<List<Double>> pairs(
      String key, String second, ToDoubleFunction<Node> value, Node node, TimeReader timeReader) {
    List<Node> times = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    for (Node item : NodeValues.items(node)) {
      if (!(item instanceof Node.Sequence pair) || pair.items().size() != 2) {
        throw NodeValues.refusal(key, item, "be a list of [time, " + second + "] pairs");
      }
      times.add(pair.items().get(0));
      values.add(value.applyAsDouble(pair.items().get(1)));
    }
    String name = "the times of " + key;
    // Under 30/360 tomorrow can have the time 0, but its dividend is still to be paid.
    boolean startsToday = !times.isEmpty() && timeReader.isToday(name, times.get(0));
    List<Double> years =
        timeReader.increasing(name, times, startsToday ? Range.nonNegative() : Range.positive());
    return IntStream.range(0, years.size())
        .mapToObj(i -> List.of(years.get(i), values.get(i)))
        .toList();
  }

  private static double[] column(List<List<Double>> pairs, int index) {
    return pairs.stream().mapToDouble(pair -> pair.get(index)).toArray();
  }
}
