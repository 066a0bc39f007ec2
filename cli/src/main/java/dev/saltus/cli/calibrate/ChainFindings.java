package dev.saltus.cli.calibrate;

import dev.saltus.api.Checks;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.chain.Calibration;
import dev.saltus.calibration.chain.Selection;
import dev.saltus.calibration.chain.Slice;
import dev.saltus.calibration.chain.SliceFit;
import dev.saltus.calibration.chain.Surface;
import dev.saltus.cli.output.Figure;
import dev.saltus.cli.output.TextTable;
import dev.saltus.cli.report.Chart;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.Warnings;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A calibration to a chain. */
record ChainFindings(
    Path file, Selection selection, boolean american, Surface surface, Calibration calibration)
    implements Findings {
  @Override
  public Spec model() {
    return calibration.model();
  }

  @Override
  public Optional<Spec> market() {
    return Optional.of(surface.marketSpec());
  }

  @Override
  public List<Message> fileWarnings() {
    return surface.spot().isPresent()
        ? List.of()
        : List.of(
            Message.of(
                "The chain gives no spot price, so the saved market has "
                    + Figure.significant(surface.market().spot(0), EstimateTables.DIGITS)
                    + ", as if nothing were paid out before the first expiry. The forwards are right, but barriers and deltas need the true one; give ",
                Hint.SPOT,
                "."));
  }

  @Override
  public Map<String, Object> provenance() {
    return new OutputFields()
        .with("file", file)
        .withAny("date", surface.date())
        .withAny("spot", surface.spot())
        .with("style", style())
        .with("moneyness", List.of(selection.moneyness().lower(), selection.moneyness().upper()))
        .with("quotes", calibration.quotes())
        .with("volatilityRmse", calibration.volatilityRmse())
        .with("expiries", expiries())
        .map();
  }

  @Override
  public Map<String, @Nullable Object> details() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("quotes", calibration.quotes());
    fields.put("volatilityRmse", calibration.volatilityRmse());
    fields.put("largestError", calibration.largestError());
    fields.put("insideSpread", EstimateTables.orNull(calibration.insideSpread()));
    fields.put("date", surface.date().map(LocalDate::toString).orElse(null));
    fields.put("spot", EstimateTables.orNull(surface.spot()));
    fields.put("style", style());
    fields.put("parameters", EstimateTables.json(calibration.parameters()));
    fields.put("expiries", expiries());
    OutputFields dropped = new OutputFields();
    surface.dropped().forEach((reason, count) -> dropped.with(reason.words(), count));
    fields.put("dropped", dropped.map());
    return fields;
  }

  @Override
  public Map<String, TextTable> tables() {
    Map<String, TextTable> tables = new LinkedHashMap<>();
    tables.put(
        "Fit",
        new OutputFields()
            .with("model", model().type())
            .withAny("date", surface.date())
            .withAny("spot", surface.spot().stream().mapToObj(Checks::text).findFirst())
            .withAny(
                "style",
                Optional.of("American, fitted without early exercise").filter(text -> american))
            .with("quotes", Figure.count(calibration.quotes()))
            .with("volatility RMSE", Figure.significant(calibration.volatilityRmse(), 3))
            .with("largest error", Figure.significant(calibration.largestError(), 3))
            .withAny(
                "inside bid and ask",
                calibration.insideSpread().stream()
                    // Rounded down, so that 100% means all.
                    .mapToObj(share -> Figure.fixed(Math.floor(1000 * share) / 10, 1) + "%")
                    .findFirst())
            .card());
    tables.put("Parameters", EstimateTables.table(calibration.parameters()));
    tables.put("Expiries", expiryTable());
    if (!surface.dropped().isEmpty()) {
      TextTable dropped = new TextTable("dropped as", "quotes");
      surface
          .dropped()
          .forEach((reason, count) -> dropped.row(reason.words(), Figure.count(count)));
      tables.put("Quotes left out", dropped);
    }
    return tables;
  }

  @Override
  public TextTable csv() {
    TextTable csv = EstimateTables.csv("model", "quotes", "volatilityRmse");
    EstimateTables.addRows(
        csv,
        calibration.parameters(),
        model().type(),
        (long) calibration.quotes(),
        calibration.volatilityRmse());
    return csv;
  }

  @Override
  public List<Chart> charts() {
    return new ChainCharts(calibration).smiles();
  }

  @Override
  public List<Chart> residualCharts() {
    return new ChainCharts(calibration).residuals();
  }

  @Override
  public int leadingTables() {
    return 1;
  }

  @Override
  public List<Message> warnings() {
    return Stream.of(
            calibration.misfit().stream().toList(), surface.warnings(), calibration.warnings())
        .flatMap(each -> Warnings.messages(each).stream())
        .toList();
  }

  private String style() {
    return american ? "american" : "european";
  }

  private List<Map<String, Object>> expiries() {
    return calibration.slices().stream()
        .map(
            fit -> {
              Slice slice = fit.slice();
              return new OutputFields()
                  .withAny("expiry", slice.expiry().date())
                  .with("time", slice.expiry().time())
                  .withAny("root", Optional.of(slice.root()).filter(root -> !root.isEmpty()))
                  .with("forward", slice.forward())
                  .with("discount", slice.discount())
                  .with("rate", slice.rate())
                  .with("rateDetermined", slice.rateDetermined())
                  .withAny("dividend", dividend(slice))
                  .with("quotes", slice.points().size())
                  .with("lowestStrike", slice.points().get(0).strike())
                  .with("highestStrike", slice.points().get(slice.points().size() - 1).strike())
                  .with("volatilityRmse", fit.volatilityRmse())
                  .map();
            })
        .toList();
  }

  private TextTable expiryTable() {
    TextTable table =
        new TextTable("expiry", "root", "years", "forward", "rate", "dividend", "quotes", "RMSE");
    for (SliceFit fit : calibration.slices()) {
      Slice slice = fit.slice();
      table.row(
          slice.expiry().toString(),
          slice.root(),
          Figure.fixed(slice.expiry().time(), 4),
          Figure.significant(slice.forward(), EstimateTables.DIGITS),
          rate(slice),
          dividend(slice).map(yield -> Figure.fixed(yield, 4)).orElse(null),
          Figure.count(slice.points().size()),
          Figure.fixed(fit.volatilityRmse(), 5));
    }
    return table;
  }

  /** A rate that was assumed has a question mark. */
  private static Figure rate(Slice slice) {
    Figure rate = Figure.fixed(slice.rate(), 4);
    return slice.rateDetermined() ? rate : new Figure(rate.value(), rate.shown() + "?");
  }

  /** Returns the yield with which a job's spot and rate give this forward. */
  private Optional<Double> dividend(Slice slice) {
    return surface.spot().stream()
        .mapToObj(spot -> slice.rate() - Math.log(slice.forward() / spot) / slice.expiry().time())
        .findFirst();
  }
}
