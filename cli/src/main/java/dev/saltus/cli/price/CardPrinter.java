package dev.saltus.cli.price;

import dev.saltus.api.Checks;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.CrossCheck;
import dev.saltus.assembly.Total;
import dev.saltus.cli.output.Text;
import dev.saltus.cli.output.TextTable;
import dev.saltus.formats.document.DocumentWriter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Prints a lone result for people, one figure to a line. */
record CardPrinter(PrintWriter out) implements Printer {
  private static final String INDENT = "  ";
  private static final int VALUE_WIDTH = 76;

  @Override
  public void priced(PricedTrade priced) {
    Result result = priced.result();
    Map<String, Object> facts = ResultCells.headline(result);
    facts.putAll(ResultCells.details(result));
    if (priced.trade().quantity() != 1) {
      facts.put("quantity", Checks.text(priced.trade().quantity()));
      facts.put("value", ResultRows.value(priced));
    }
    facts.put("seed", result.seed());
    facts.put("method", DocumentWriter.inline(result.method()));
    TextTable card = new TextTable("", "");
    facts.forEach((label, value) -> addWrapped(card, label, value.toString()));
    out.println(Text.harmless(priced.name()));
    card.print(out, INDENT);
    if (!result.greeks().isEmpty()) {
      out.println();
      ResultCells.greeks(result).print(out, INDENT);
    }
    priced.check().ifPresent(this::print);
  }

  /** Breaks a long value between its items, which leaves a method valid YAML. */
  private static void addWrapped(TextTable card, String label, String value) {
    String lead = label;
    StringBuilder line = new StringBuilder();
    for (String piece : items(value)) {
      if (!line.isEmpty() && line.length() + piece.length() > VALUE_WIDTH) {
        card.row(lead, line.toString());
        lead = "";
        line.setLength(0);
      }
      line.append(piece);
    }
    card.row(lead, line.toString());
  }

  /** Splits a list, or a map in braces, after the commas that are its own. */
  private static List<String> items(String value) {
    List<String> items = new ArrayList<>();
    int depth = value.startsWith("{") ? -1 : 0;
    int start = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '[' || c == '{') {
        depth++;
      } else if (c == ']' || c == '}') {
        depth--;
      } else if (depth == 0 && value.startsWith(", ", i)) {
        items.add(value.substring(start, i + 1));
        start = i + 1;
      }
    }
    items.add(value.substring(start));
    return items;
  }

  private void print(CrossCheck check) {
    out.println();
    if (!check.opinions().isEmpty()) {
      ResultCells.opinions(check).print(out, INDENT);
    }
    check.notes().forEach(note -> out.println(INDENT + Text.harmless(note)));
  }

  @Override
  public void failed(FailedTrade failed) {
    // The error on standard error says it all.
  }

  @Override
  public void total(Total total) {
    // The total of one trade is its value.
  }
}
