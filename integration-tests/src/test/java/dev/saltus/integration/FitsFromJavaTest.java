package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.export.JobSchema;
import dev.saltus.assembly.export.ModelFile;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.chain.Carry;
import dev.saltus.calibration.chain.ChainHints;
import dev.saltus.calibration.chain.ChainUnits;
import dev.saltus.calibration.chain.OptionChain;
import dev.saltus.calibration.chain.Selection;
import dev.saltus.calibration.history.History;
import dev.saltus.calibration.history.HistoryHints;
import dev.saltus.calibration.history.HistoryHints.Content;
import dev.saltus.calibration.history.ReturnFit;
import dev.saltus.calibration.history.Returns;
import dev.saltus.cli.command.Flags;
import dev.saltus.formats.table.Conventions;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import dev.saltus.models.Esscher;
import dev.saltus.pricers.payoff.European;
import java.io.IOException;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A Java caller gets from a fit what the command line does, and is advised in Java's terms. */
final class FitsFromJavaTest {
  private static final String MARKET = "{spot: 100, rate: 0.05}";
  private static final String PUT = "{type: european, option: put, strike: 95, maturity: 0.25}";

  private static double price(Job job) {
    return Jobs.SALTUS.price(job).price();
  }

  @Test
  void aFitToReturnsPricesAsItsSavedFileDoes(@TempDir Path folder) throws IOException {
    double[] values = Fits.returns(Fits.spec("nig alpha=30 beta=-8 delta=1"), 256);
    Path table = folder.resolve("returns.csv");
    Files.write(
        table,
        Stream.concat(Stream.of("return"), Arrays.stream(values).mapToObj(Double::toString))
            .toList());
    Path byCommand = folder.resolve("command.yaml");
    assertThat(
            Cli.run("fit", table, "--returns", "--model", "nig", "--output", byCommand).exitCode())
        .isZero();
    ReturnFit fit = ReturnFit.of(Fits.family("nig"), Returns.of("x", values, 0.004));
    Path byJava = folder.resolve("java.yaml");
    new ModelFile(fit.pricingModel(), Map.of("desk", "rates: [EUR]")).write(byJava);

    Market market = Market.of(100, 0.05);
    Payoff put = European.put(95, 0.25);
    double esscher = price(Job.of(Fits.model(fit.model()), market, put).withMeasure(new Esscher()));
    assertThat(price(Jobs.SALTUS.reader().job(fit.pricingModel(), market, put))).isEqualTo(esscher);
    for (Path saved : List.of(byCommand, byJava)) {
      Path job =
          Files.writeString(
              folder.resolve("job.yaml"),
              Jobs.of(saved.getFileName().toString(), MARKET, PUT, "auto"));
      assertThat(price(Jobs.SALTUS.reader().read(job).get(0).job())).isEqualTo(esscher);
    }
    assertThat(price(Jobs.SALTUS.reader().job(fit.model(), market, put)))
        .isNotCloseTo(esscher, within(1e-4));
  }

  @Test
  void aModelAloneMakesAFile() {
    assertThat(ModelFile.of(Fits.spec("black-scholes sigma=0.2")).yaml())
        .isEqualTo("version: 1\nmodel:\n  type: black-scholes\n  sigma: 0.2\n");
  }

  @Test
  void theSchemaIsTheCommands() {
    assertThat(JobSchema.json(Jobs.SALTUS))
        .contains("\"model.cgmy\"")
        .isEqualToIgnoringNewLines(Cli.run("schema").out());
  }

  @Test
  void eachCallerIsAdvisedInItsOwnTerms(@TempDir Path folder) throws IOException {
    // The file's name is the user's text, and stays as it is whichever name it resembles.
    Path chain =
        Files.writeString(
            folder.resolve("ChainHints.date.csv"),
            "expiry,strike,type,bid,ask\n2030-01-18,100,call,1,2\n");
    assertThatThrownBy(() -> OptionChain.read(chain, ChainHints.NONE))
        .hasMessageEndingWith("give ChainHints.date");
    assertThat(Cli.run("calibrate", chain, "--model", "nig").err())
        .contains("ChainHints.date.csv: ", "give --date");

    Path prices =
        Files.writeString(folder.resolve("p.csv"), "close\n" + "100\n101\n103\n".repeat(5));
    assertThat(History.read(prices, HistoryHints.of(Content.PRICES)).warnings())
        .singleElement()
        .asString()
        .contains("HistoryHints.horizon sets");
    assertThat(Cli.run("fit", prices, "--model", "black-scholes").err()).contains("--horizon sets");
  }

  @ParameterizedTest
  @EnumSource(Hint.class)
  void everyHintExistsInJavaAndAsAFlag(Hint hint) {
    Stream<String> members =
        Stream.of(
                Conventions.class,
                ChainHints.class,
                ChainUnits.class,
                Selection.class,
                Carry.class,
                HistoryHints.class,
                Content.class,
                Returns.class,
                ModelFamily.class)
            .flatMap(
                type ->
                    Stream.<Member>concat(
                            Arrays.stream(type.getMethods()), Arrays.stream(type.getFields()))
                        .map(member -> type.getSimpleName() + "." + member.getName()));
    if (!EnumSet.of(Hint.SHEET, Hint.SETTING, Hint.TIME, Hint.ASSET).contains(hint)) {
      assertThat(members).contains(hint.inJava().replace("(0)", ""));
    }
    assertThat(
            Cli.run("fit", "--help").out()
                + Cli.run("calibrate", "--help").out()
                + Cli.run("distribution", "--help").out())
        .containsPattern(Flags.text(Message.of(hint)) + "[= ]");
  }
}
