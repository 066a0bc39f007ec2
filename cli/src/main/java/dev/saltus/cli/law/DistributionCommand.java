package dev.saltus.cli.law;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.LogReturn;
import dev.saltus.assembly.Saltus;
import dev.saltus.cli.command.Environment;
import dev.saltus.cli.command.ExitCode;
import dev.saltus.cli.command.SaltusCommand;
import dev.saltus.cli.command.SetOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the cdf, the density and the quantiles of a log-return. */
@Command(
    name = "distribution",
    customSynopsis = "saltus distribution FILE --time T [OPTIONS]",
    description = {
      "Show the cdf, density or quantiles of a model's log-return.",
      "The law is risk-neutral if the file has a market, and otherwise the model as given."
    },
    footer = {
      "",
      "Example:",
      "  saltus distribution job.yaml --time 1/52 --cdf=-0.05,0 --quantile=1%%,99%%"
    })
public final class DistributionCommand extends SaltusCommand {
  private static final List<Double> USUAL_LEVELS =
      List.of(0.001, 0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99, 0.999);

  @Parameters(paramLabel = "FILE", description = "A job, or a file with a model alone.")
  private Path file = Path.of("");

  @Option(
      names = "--time",
      paramLabel = "T",
      required = true,
      description = "Years, as in 0.5 or 1/52, or a date if the market has a valuationDate.")
  private String time = "";

  @Option(names = "--cdf", paramLabel = "X", split = ",", description = "Log-returns for the cdf.")
  private List<Double> cdfAt = new ArrayList<>();

  @Option(
      names = "--density",
      paramLabel = "X",
      split = ",",
      description = "Log-returns for the density.")
  private List<Double> densityAt = new ArrayList<>();

  @Option(
      names = "--quantile",
      paramLabel = "P",
      split = ",",
      description = "Probabilities for quantiles. If nothing is asked, the usual ones are shown.")
  private List<Double> quantileAt = new ArrayList<>();

  @Option(
      names = "--asset",
      paramLabel = "NAME",
      description = "Which of several assets, by name or by position from 1.")
  private String asset = "";

  @Option(
      names = "--inverter",
      paramLabel = "NAME",
      description = "One of those in 'saltus list inverter'; auto by default.")
  private String inverterName = "auto";

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "The absolute error allowed in the cdf; 1e-12 by default.")
  private @Nullable Double tolerance;

  @Mixin private SetOption settings = new SetOption();

  /** Creates the command. */
  public DistributionCommand(Environment environment) {
    super(environment);
  }

  @Override
  public Integer call() {
    double allowed = Range.open(0, 1).check("--tolerance", tolerance == null ? 1e-12 : tolerance);
    quantileAt.forEach(level -> Range.open(0, 1).check("--quantile", level));
    Saltus saltus = saltus();
    LogReturn logReturn = settings.reader(saltus).readLaw(file, time, asset);
    Cdf cdf = invert(saltus.catalog(), InversionRequest.of(logReturn.law(), allowed));

    LawValues values = new LawValues(logReturn, cdf);
    cdfAt.forEach(values::addCdf);
    densityAt.forEach(values::addDensity);
    boolean nothingAsked = cdfAt.isEmpty() && densityAt.isEmpty() && quantileAt.isEmpty();
    (nothingAsked ? USUAL_LEVELS : quantileAt).forEach(values::addQuantile);
    boolean missed = tolerance != null && cdf.errorBound() > allowed;
    if (missed) {
      values.warn(
          "the tolerance of "
              + Checks.text(allowed)
              + " was not reached: the error is bounded by "
              + Checks.rounded(cdf.errorBound()));
    }
    values.print(out(), format());
    values.warnings().forEach(environment()::warn);
    return missed ? ExitCode.INCOMPLETE : ExitCode.DONE;
  }

  private Cdf invert(Catalog catalog, InversionRequest request) {
    Component<CdfInverter> chosen = catalog.create(CdfInverter.class, Spec.of(inverterName));
    Optional<String> objection = chosen.instance().objection(request);
    if (objection.isEmpty()) {
      return chosen.instance().invert(request);
    }
    String able =
        catalog.factories(CdfInverter.class).stream()
            .filter(factory -> factory.parameters().stream().noneMatch(Parameter::isRequired))
            .map(factory -> catalog.create(CdfInverter.class, Spec.of(factory.name())))
            .filter(other -> other.instance().objection(request).isEmpty())
            .map(Component::name)
            .collect(Collectors.joining(", "));
    throw new InvalidInputException(
        "inverter",
        "the inverter "
            + chosen.name()
            + " cannot serve this law: "
            + objection.get()
            + (able.isEmpty() ? "" : "; these can: " + able));
  }
}
