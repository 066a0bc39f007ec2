package dev.saltus.cli.calibrate;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.chain.Calibration;
import dev.saltus.calibration.chain.Calibrator;
import dev.saltus.calibration.chain.Carry;
import dev.saltus.calibration.chain.ChainField;
import dev.saltus.calibration.chain.ChainHints;
import dev.saltus.calibration.chain.ChainUnits;
import dev.saltus.calibration.chain.ChainUnits.PriceUnit;
import dev.saltus.calibration.chain.ChainUnits.VolatilityUnit;
import dev.saltus.calibration.chain.OptionChain;
import dev.saltus.calibration.chain.Selection;
import dev.saltus.calibration.chain.Surface;
import dev.saltus.cli.command.Environment;
import dev.saltus.cli.command.ExitCode;
import dev.saltus.cli.command.Progress;
import dev.saltus.formats.table.CellText;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.Numbers;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code saltus calibrate}: from an option chain to a model. */
@Command(
    name = "calibrate",
    description = "Fit a model to the implied volatilities of an option chain.")
public final class CalibrateCommand extends FittingCommand {
  private static final String PIECEWISE = "piecewise";
  private static final String SATO = "sato";
  private static final String DEFAULT_MODEL = PIECEWISE + ":jump-mixture";

  /** As in a job, a type is a kebab-case word, so anything with a dot or a slash is a path. */
  private static final Pattern PATH = Pattern.compile("[./\\\\]");

  private enum Style {
    EUROPEAN,
    AMERICAN
  }

  @Parameters(
      paramLabel = "QUOTES",
      description =
          "A chain from CBOE, Barchart or Yahoo, or a table with expiry, strike, type, bid and ask.")
  private Path quotes = Path.of("");

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      order = 1,
      description =
          "A type, piecewise:TYPE, sato:TYPE, or a model file to start from; the default is "
              + DEFAULT_MODEL
              + ".")
  private String model = DEFAULT_MODEL;

  @Option(
      names = "--expiry",
      paramLabel = "DATE",
      split = ",",
      converter = IsoDate.class,
      order = 2,
      description = "Fit this expiry; may be repeated. The default is all.")
  private List<LocalDate> expiries = new ArrayList<>();

  @Option(
      names = "--moneyness",
      paramLabel = "LOW:HIGH",
      order = 3,
      description = "The range of strike over forward; the default is 0.7:1.3.")
  private @Nullable String moneyness;

  @Option(
      names = "--root",
      paramLabel = "ROOT",
      order = 4,
      description = "Use this root alone, such as SPXW.")
  private @Nullable String root;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      converter = IsoDate.class,
      order = 10,
      description = "The date of the quotes.")
  private @Nullable LocalDate date;

  @Option(
      names = "--spot",
      paramLabel = "PRICE",
      order = 11,
      description = "The underlying's price.")
  private @Nullable Double spot;

  @Option(
      names = "--rate",
      paramLabel = "RATE",
      order = 12,
      description = "The continuous rate, in place of put-call parity's.")
  private @Nullable Double rate;

  @Option(
      names = "--dividend",
      paramLabel = "YIELD",
      order = 13,
      description = "The continuous yield; with the spot it sets the forwards.")
  private @Nullable Double dividend;

  @Option(
      names = "--forward",
      paramLabel = "PRICE",
      order = 14,
      description = "The forward of the one expiry.")
  private @Nullable Double forward;

  @Option(
      names = "--discount",
      paramLabel = "FACTOR",
      order = 15,
      description = "The discount factor of the one expiry.")
  private @Nullable Double discount;

  @Option(
      names = "--columns",
      paramLabel = "FIELD=NAME",
      split = ",",
      order = 55,
      description = "Name a column, by header or position, as in strike=K,bid=3.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      order = 56,
      description = "call or put, for a file that does not say.")
  private @Nullable OptionType type;

  @Option(
      names = "--style",
      paramLabel = "STYLE",
      order = 57,
      description =
          "european or american; the premium for early exercise is removed from american prices.")
  private @Nullable Style style;

  @Option(
      names = "--price-unit",
      paramLabel = "UNIT",
      order = 58,
      description = "currency, cents or underlying, if the file does not show it.")
  private @Nullable PriceUnit priceUnit;

  @Option(
      names = "--strike-scale",
      paramLabel = "FACTOR",
      order = 58,
      description = "What the file's strikes are multiplied by, such as 1000.")
  private @Nullable Double strikeScale;

  @Option(
      names = "--volatility-unit",
      paramLabel = "UNIT",
      order = 59,
      description = "fraction or percent, if the file does not show it.")
  private @Nullable VolatilityUnit volatilityUnit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 72,
      description = "Threads to use; all cores by default. Results do not depend on it.")
  private @Nullable Integer threads;

  /** Creates the command. */
  public CalibrateCommand(Environment environment) {
    super(environment);
  }

  @Override
  public Integer call() {
    checkOutputs(Stream.concat(Stream.of(quotes), templateFile().stream()).toList());
    Calibrator calibrator =
        threads == null ? Calibrator.DEFAULT : Calibrator.DEFAULT.withThreads(threads);
    Function<Surface, ModelFamily> family = chosenFamily(calibrator);
    Selection selection = new Selection(expiries, moneyness(), root);
    Carry carry = new Carry(spot, rate, dividend, forward, discount);
    LocalDate onlyExpiry = expiries.size() == 1 ? expiries.get(0) : null;
    Boolean american = style == null ? null : style == Style.AMERICAN;
    ChainHints hints =
        new ChainHints(conventions(), fields(), date, onlyExpiry, type, american)
            .withUnits(new ChainUnits(priceUnit, strikeScale, volatilityUnit))
            .withCarry(carry);
    OptionChain chain = OptionChain.read(quotes, sheet(), hints);
    Surface surface = Surface.of(chain, selection, carry);
    Calibration calibration;
    try (Progress progress = Progress.start(environment(), "steps")) {
      calibration =
          calibrator
              .withProgress((done, planned) -> progress.update(done, planned, ""))
              .fit(family.apply(surface), surface);
    }
    give("calibrate", new ChainFindings(quotes, selection, chain.american(), surface, calibration));
    return ExitCode.DONE;
  }

  /** Checks what it can of --model before the quotes are read; knots and dates need those. */
  private Function<Surface, ModelFamily> chosenFamily(Calibrator calibrator) {
    Catalog catalog = saltus().catalog();
    Optional<Path> file = templateFile();
    if (file.isPresent()) {
      return surface -> {
        Spec template = saltus().reader().readModel(file.get(), surface.marketSpec());
        return constrained(List.of(calibrator.template(template, surface, catalog)), name -> true)
            .get(0);
      };
    }
    String[] words = model.split(":", 2);
    String outer = words[0].strip().toLowerCase(Locale.ROOT);
    boolean nests = outer.equals(PIECEWISE) || outer.equals(SATO);
    Checks.require(
        nests == (words.length == 2),
        "--model",
        Excerpts.quoted(model),
        "be a type such as nig, piecewise:TYPE, sato:TYPE or the path of a model file");
    if (!nests) {
      ModelFamily plain = families(List.of(model)).get(0);
      return surface -> plain;
    }
    ModelFamily inner = family(words[1]);
    Predicate<String> ofInner = name -> inner.parameter(name).isPresent();
    ModelFamily base = constrained(List.of(inner), ofInner).get(0);
    return surface -> {
      ModelFamily whole =
          outer.equals(SATO)
              ? calibrator.sato(base, catalog)
              : calibrator.piecewise(base, surface, catalog);
      return constrained(List.of(whole), ofInner.negate()).get(0);
    };
  }

  private Optional<Path> templateFile() {
    try {
      return PATH.matcher(model).find() ? Optional.of(Path.of(model)) : Optional.empty();
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          "model", "--model must be the path of a file, got " + Excerpts.quoted(model));
    }
  }

  private Range moneyness() {
    if (moneyness == null) {
      return Selection.DEFAULT.moneyness();
    }
    String[] ends = moneyness.split(":", -1);
    Checks.require(
        ends.length == 2,
        "--moneyness",
        Excerpts.quoted(moneyness),
        "be two ratios, such as 0.7:1.3");
    return Range.closed(
        Numbers.parse("--moneyness", ends[0]), Numbers.parse("--moneyness", ends[1]));
  }

  private Map<ChainField, String> fields() {
    Map<ChainField, String> fields = new HashMap<>();
    assignments("--columns", columns)
        .forEach((key, reference) -> fields.put(field(key), reference));
    return fields;
  }

  private static ChainField field(String key) {
    return Arrays.stream(ChainField.values())
        .filter(field -> CellText.key(field.key()).equals(CellText.key(key)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "columns",
                    "--columns knows the fields "
                        + Arrays.stream(ChainField.values())
                            .map(ChainField::key)
                            .collect(Collectors.joining(", "))
                        + ", got "
                        + Excerpts.quoted(key)));
  }
}
