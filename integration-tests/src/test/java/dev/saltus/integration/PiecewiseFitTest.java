package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.parameter.ModelParameters;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.ParameterEstimate.Status;
import dev.saltus.calibration.chain.Calibration;
import dev.saltus.calibration.chain.Calibrator;
import dev.saltus.calibration.chain.Expiry;
import dev.saltus.calibration.chain.Slice;
import dev.saltus.calibration.chain.Surface;
import dev.saltus.models.Merton;
import dev.saltus.models.Nig;
import dev.saltus.models.Piecewise;
import dev.saltus.models.Sato;
import dev.saltus.numerics.Smile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fits of models that change with time, from Java and by each form of {@code --model}. */
final class PiecewiseFitTest {
  private static final Catalog CATALOG = Jobs.SALTUS.catalog();
  private static final Calibrator CALIBRATOR = Calibrator.DEFAULT;
  private static final Path CHAIN = Cli.example("calibration/chain.csv");

  @TempDir Path folder;

  private static Calibration piecewise(ModelFamily base, Surface quotes) {
    return CALIBRATOR.fit(CALIBRATOR.piecewise(base, quotes, CATALOG), quotes);
  }

  private static Map<String, Double> numbers(Calibration fit) {
    return ModelParameters.of(fit.model(), CATALOG).values();
  }

  private static Piecewise.Piece piece(double until, LevyModel model) {
    return new Piecewise.Piece(until, model);
  }

  @Test
  void piecesAreFoundAgain() {
    Model truth = Piecewise.of(piece(0.25, new Nig(12, -6, 0.5)), piece(1, new Nig(6, -2, 0.2)));
    Map<String, Double> found = numbers(piecewise(Fits.family("nig"), Fits.quotes(truth, 0.25, 1)));
    Map.of(
            "pieces[0].model.alpha",
            12.0,
            "pieces[0].model.beta",
            -6.0,
            "pieces[1].model.beta",
            -2.0,
            "pieces[1].model.delta",
            0.2)
        .forEach(
            (path, value) ->
                assertThat(found.get(path)).as(path).isCloseTo(value, withinPercentage(0.5)));
  }

  @Test
  void aSatoModelIsFoundAgain() {
    Surface quotes = Fits.quotes(new Sato(new Nig(6, -3, 0.25), 0.6), 0.2, 1.5);
    Map<String, Double> found =
        numbers(CALIBRATOR.fit(CALIBRATOR.sato(Fits.family("nig"), CATALOG), quotes));
    assertThat(found.get("exponent")).isCloseTo(0.6, within(1e-5));
    assertThat(found.get("base.beta")).isCloseTo(-3, within(1e-3));
  }

  @Test
  void theMixtureMeetsAnotherModelsSurface() {
    Model bates =
        Fits.model(
            Fits.spec(
                "bates v0=0.06 kappa=2 theta=0.08 xi=0.7 rho=-0.6 lambda=0.5 jumpMean=-0.15 jumpStd=0.15"));
    Calibration fit =
        piecewise(
            Fits.family("jump-mixture").fixing("scale", 1), Fits.quotes(bates, 0.1, 0.3, 1, 3));
    assertThat(fit.volatilityRmse()).isLessThan(0.0012);
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.parameters())
        .anyMatch(each -> each.status() == Status.ON_BOUND && each.value() == 0);
  }

  /** Returns nine quotes for each time, of which the spreads are 0.2 points wide. */
  private static Surface quotesOf(MarginalModel model, double strikeStep, double... times) {
    List<Slice> slices = new ArrayList<>();
    for (double time : times) {
      double[] strikes =
          IntStream.rangeClosed(-4, 4)
              .mapToDouble(k -> 1 + strikeStep * k * Math.sqrt(time))
              .toArray();
      Smile smile = Smile.of(model.logReturn(time), 1, strikes, 1e-10);
      List<Slice.Point> points = new ArrayList<>();
      for (int k = 0; k < strikes.length; k++) {
        double mid = smile.impliedVolatility(k, time).orElseThrow();
        points.add(new Slice.Point(strikes[k], mid - 0.001, mid, mid + 0.001));
      }
      slices.add(new Slice(new Expiry(time, Optional.empty()), "", 1, 1, points));
    }
    return new Surface(slices, Optional.empty(), OptionalDouble.empty(), Map.of(), List.of());
  }

  @Test
  void theNormalJumpsRiseForASkewToTheRight() {
    // These jumps are one of the shapes, turned round.
    Surface quotes = quotesOf(new Merton(0.2, 1, 0.32, 0.112), 0.15, 0.25, 0.5);
    ModelFamily mixture = Fits.family("jump-mixture");
    assertThat(piecewise(mixture, quotes).insideSpread()).hasValue(1);
    assertThat(piecewise(mixture.fixing("normalMean", -1), quotes).insideSpread().orElseThrow())
        .isLessThan(0.9);
  }

  @Test
  void theShapesShrinkForACalmMarket() {
    Surface quotes = quotesOf(new Nig(60, 0, 0.3), 0.035, 0.005, 0.02);
    ModelFamily mixture = Fits.family("jump-mixture");
    assertThat(piecewise(mixture, quotes).insideSpread()).hasValue(1);
    assertThat(piecewise(mixture.fixing("scale", 1), quotes).insideSpread().orElseThrow())
        .isLessThan(0.9);
  }

  @Test
  void threadsChangeNoBit() {
    Cli one = Cli.run("calibrate", CHAIN, "--format", "json", "--threads", 1);
    assertThat(one.json().at("/model/pieces/2/model/type").asText()).isEqualTo("jump-mixture");
    assertThat(one.json().get("insideSpread").asDouble()).isEqualTo(1);
    assertThat(Cli.run("calibrate", CHAIN, "--format", "json", "--threads", 3)).isEqualTo(one);
  }

  @Test
  void aNumberIsHeldInEveryPieceOrInOne() {
    JsonNode pieces =
        Cli.run(
                "calibrate",
                CHAIN,
                "--format",
                "json",
                "--model",
                "piecewise:cgmy",
                "--fix",
                "Y=0.6,pieces[1].model.G=4")
            .json()
            .at("/model/pieces");
    assertThat(pieces.findValues("Y"))
        .extracting(JsonNode::asDouble)
        .containsExactly(0.6, 0.6, 0.6);
    assertThat(pieces.at("/1/model/G").asDouble()).isEqualTo(4);
    assertThat(pieces.at("/0/model/G").asDouble()).isCloseTo(5, within(0.5));
  }

  /** The first knot lies between expiries, and the last piece after them all. */
  @Test
  void aTemplateKeepsItsKnots() throws IOException {
    String mixture = "{type: jump-mixture, weights: " + Collections.nCopies(17, 0.002) + "}";
    Path template =
        Files.writeString(
            folder.resolve("template.yaml"),
            "type: piecewise\npieces: [{until: 2025-07-26, model: M}, {until: 5, model: M}, {model: M}]"
                .replace("M", mixture));
    Cli run = Cli.run("calibrate", CHAIN, "--format", "json", "--model", template);
    assertThat(run.json().at("/model/pieces/0/until").asDouble()).isEqualTo(134 / 365.0);
    assertThat(run.json().get("insideSpread").asDouble()).isEqualTo(1);
    assertThat(run.err()).contains("do not determine pieces[2].model");
  }

  @Test
  void hestonAndJumpsGetAKnotAtEachExpiry() {
    JsonNode fit =
        Cli.run(
                "calibrate",
                CHAIN,
                "--format",
                "json",
                "--model",
                Cli.example("calibration/template-heston.yaml"),
                "--fix",
                "models[0].xi=0.5")
            .json();
    assertThat(fit.at("/model/models/0/xi").asDouble()).isEqualTo(0.5);
    assertThat(fit.at("/model/models/1/pieces").findValues("until"))
        .isEqualTo(fit.get("expiries").findValues("time"));
    assertThat(fit.get("insideSpread").asDouble()).isEqualTo(1);
  }

  @Test
  void aClockIsFoundAgain() {
    Spec truth =
        Spec.of("time-changed")
            .with("model", Fits.spec("nig alpha=9 beta=-4 delta=0.4"))
            .with("clock", Fits.spec("cir kappa=2 theta=1.5 xi=1.2"));
    Surface quotes = Fits.quotes(Fits.model(truth), 0.25, 2);
    Spec template =
        Jobs.SALTUS
            .reader()
            .readModel(Cli.example("calibration/template-clock.yaml"), quotes.marketSpec());
    Calibration fit =
        CALIBRATOR.fit(
            CALIBRATOR
                .template(template, quotes, CATALOG)
                .fixing("clock.v0", 1)
                .fixing("clock.kappa", 2),
            quotes);
    assertThat(numbers(fit).get("clock.xi")).isCloseTo(1.2, withinPercentage(0.1));
    assertThat(fit.warnings()).noneMatch(warning -> warning.contains("model.mu"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--model sato:kou | self-decomposable",
        "--model piecewise:heston | over a Lévy model",
        "--model piecewise | piecewise:TYPE",
        "--model nig:cgmy | piecewise:TYPE",
        "--model piecewise:nog | must be one of",
        "--model piecewise:cgmy --fix M=0.5 | strip that ends above 1",
        "--model missing.yaml | missing.yaml",
        "--model ../examples/lookback-hyperbolic.yaml | leave out its measure",
        "--threads 0 | threads must be"
      })
  void refusesByName(String flags, String message) {
    Cli run =
        Cli.run(
            Stream.concat(Stream.of("calibrate", CHAIN), Arrays.stream(flags.split(" ")))
                .toArray());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
