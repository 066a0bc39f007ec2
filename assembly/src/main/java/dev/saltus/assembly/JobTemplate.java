package dev.saltus.assembly;

import dev.saltus.api.Range;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.assembly.internal.binding.CheckedMapping;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.assembly.internal.binding.ResolvedDates;
import dev.saltus.assembly.internal.wiring.PluginFailureGuard;
import dev.saltus.formats.document.DocumentWriter;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.NameMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All of a job but its contract, read once for the trades of a book. Immutable. */
final class JobTemplate {
  private final Node.Mapping document;
  private final List<String> warnings;
  private final FittedQuotes fitted;
  private final PluginFailureGuard failures;
  private final MarketSection market;
  private final ComponentReader components;
  private final ModelSection model;
  private final Method method;
  private final List<Greek> greeks;
  private final long seed;

  JobTemplate(
      Node.Mapping document,
      List<String> warnings,
      FittedQuotes fitted,
      Catalog catalog,
      PluginFailureGuard failures) {
    this.document = document;
    this.fitted = fitted;
    this.failures = failures;
    CheckedMapping fields = JobKeys.fields("a job", document);
    fields.get("model"); // A missing model is reported before any fault of the market.
    market = MarketSection.of(fields.get("market"));
    components = new ComponentReader(catalog, market.timeReader(), market.market());
    ModelClock clock = ModelClock.of(fields, market.timeReader(), components, catalog);
    model = clock.model();
    this.warnings =
        Stream.of(
                warnings,
                clock.warnings(),
                market.timeReader().warnings(),
                fitted.warnings(market.timeReader()))
            .flatMap(List::stream)
            .toList();
    checkAssetOrder(fields, market.market());
    method =
        fields
            .find("method")
            .map(
                node ->
                    Method.of(
                        components.component(Pricer.class, node, ComponentReader.AUTO).spec()))
            .orElse(Method.auto());
    greeks = fields.find("greeks").map(JobTemplate::greeks).orElse(List.of());
    seed =
        fields
            .find("seed")
            .map(node -> NodeValues.whole("seed", node, Range.any()))
            .orElse(PricingRequest.DEFAULT_SEED);
  }

  private static List<Greek> greeks(Node node) {
    return NodeValues.isWord(node, "none")
        ? List.of()
        : NodeValues.items(node).stream()
            .map(name -> new Greek(NodeValues.text("greeks", name)))
            .toList();
  }

  /** Loadings go by position, so a fit's assets listed in another order would swap their risks. */
  static void checkAssetOrder(CheckedMapping job, Market market) {
    if (!(job.find("provenance").orElse(null) instanceof Node.Mapping provenance)
        || !(provenance.find("assets").orElse(null) instanceof Node.Sequence listed)) {
      return;
    }
    List<String> fitted =
        listed.items().stream().map(node -> NodeValues.text("assets", node)).toList();
    for (int i = 0; i < Math.min(fitted.size(), market.assets().size()); i++) {
      String name = market.assets().get(i).name();
      if (!name.equalsIgnoreCase(fitted.get(i)) && NameMatcher.match(name, fitted).isPresent()) {
        throw job.get("market")
            .place()
            .error(
                "assets",
                "assets must be in the order of the fitted model, %s, got %s in place %s"
                    .formatted(DocumentWriter.inline(fitted), Excerpts.quoted(name), i + 1));
      }
    }
  }

  /** Returns the job on one contract, checked as far as it can be without a pricer. */
  Job job(String name, Node contract) {
    Node.Mapping whole = document.without("contracts").with("contract", contract);
    JobSource unbuilt = new JobSource(whole, Optional.empty(), warnings);
    return unbuilt.attempt(
        () -> failures.guard(unbuilt::mentions, () -> build(name, contract, whole)));
  }

  private Job build(String name, Node contract, Node.Mapping whole) {
    List<ResolvedDates> ruleDates = new ArrayList<>();
    Component<Payoff> payoff =
        components.reportingRulesTo(ruleDates::add).component(Payoff.class, contract);
    Spec parts =
        Spec.of("")
            .with("model", model.spec())
            .with("market", market.spec())
            .with("contract", payoff.spec());
    JobSource source = new JobSource(whole, Optional.of(parts), warnings);
    Job job =
        new Job(model.parameters(), model.measure(), market.market(), payoff.instance(), source)
            .withName(name)
            .withMethod(method)
            .withGreeks(greeks.toArray(Greek[]::new))
            .withSeed(seed)
            .withRuleDates(ruleDates);
    Valuation valuation = JobValuations.of(job);
    Sensitivities.of(job);
    return job.withContractWarnings(fitted.warnings(valuation));
  }
}
