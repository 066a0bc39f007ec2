package dev.saltus.assembly;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.assembly.internal.wiring.PluginFailureGuard;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.document.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns one job of a file, at one rung of its ladders, into trades. It never throws a refusal. */
final class JobExpansion {
  private final Catalog catalog;
  private final PluginFailureGuard failures;
  private final IncludedFiles includes;
  private final List<JobSetting> settings;
  private final String suffix;

  /** The suffix tells this rung's names from the others'. */
  JobExpansion(
      Catalog catalog,
      PluginFailureGuard failures,
      IncludedFiles includes,
      List<JobSetting> settings,
      String suffix) {
    this.catalog = catalog;
    this.failures = failures;
    this.includes = includes;
    this.settings = settings;
    this.suffix = suffix;
  }

  List<Trade> trades(Node node, String defaultName) {
    String name = defaultName;
    try {
      Node.Mapping written = apply(true, NodeValues.mapping("a job", node));
      name = written.find("name").map(text -> NodeValues.text("name", text)).orElse(name);
      JobKeys.fields("a job", written).exclude("contract", "contracts");
      Optional<BookTable> table = includes.table(written);
      Node.Mapping filled =
          table.map(t -> written.with("contracts", t.contracts())).orElse(written);
      Node.Mapping job = apply(false, includes.withSections(filled));
      return expand(name, job, table, includes.fittedQuotes(written));
    } catch (InvalidInputException | PricingException e) {
      return List.of(Trade.failed(name + suffix, e));
    }
  }

  /** Returns a job with its settings and its files, for a caller that needs no contract. */
  Node.Mapping withoutContracts(Node node) {
    Node.Mapping job = apply(true, IncludedFiles.asJob(NodeValues.mapping("a job", node)));
    return apply(false, includes.withSections(job.without("contracts")));
  }

  private Node.Mapping apply(boolean topLevel, Node.Mapping job) {
    Node.Mapping changed = job;
    for (JobSetting setting : settings) {
      changed = setting.isTopLevel() == topLevel ? setting.applyTo(changed) : changed;
    }
    return changed;
  }

  private List<Trade> expand(
      String name, Node.Mapping job, Optional<BookTable> table, FittedQuotes fitted) {
    List<String> warnings = includes.warnings(table);
    JobSource source = new JobSource(job, Optional.empty(), warnings);
    JobTemplate template =
        failures.guard(
            source::mentions, () -> new JobTemplate(job, warnings, fitted, catalog, failures));
    Optional<Node> book = job.find("contracts");
    if (book.isEmpty()) {
      return List.of(trade(template, JobKeys.fields("a job", job).get("contract"), name, Map.of()));
    }
    List<Node> contracts = NodeValues.items(book.get());
    if (contracts.isEmpty()) {
      throw NodeValues.refusal("contracts", book.get(), "hold at least one contract");
    }
    Map<Place, InvalidInputException> faults = table.map(BookTable::faults).orElse(Map.of());
    return Trade.book(
        name + suffix,
        IntStream.range(0, contracts.size())
            .mapToObj(i -> trade(template, contracts.get(i), name + " #" + (i + 1), faults))
            .toList());
  }

  private Trade trade(
      JobTemplate template,
      Node node,
      String defaultName,
      Map<Place, InvalidInputException> faults) {
    String name = defaultName + suffix;
    try {
      Node.Mapping contract = ComponentReader.asMap("a contract", node);
      name = id(contract).orElse(defaultName) + suffix;
      InvalidInputException fault = faults.get(node.place());
      if (fault != null) {
        throw fault;
      }
      contract.distinct();
      double quantity =
          contract
              .find("quantity")
              .map(n -> NodeValues.number("quantity", n, Trade.QUANTITY))
              .orElse(1.0);
      String label = name;
      return new Trade(label, quantity, () -> template.job(label, terms(contract)), null);
    } catch (InvalidInputException e) {
      return Trade.failed(name, e);
    }
  }

  private static Optional<String> id(Node.Mapping contract) {
    return contract.find("id").or(() -> contract.find("name")).map(id -> NodeValues.text("id", id));
  }

  private static Node terms(Node.Mapping contract) {
    Node.Mapping terms = contract;
    for (JobKeys.Key key : JobKeys.trade()) {
      terms = terms.without(key.name());
    }
    return terms;
  }
}
