package dev.saltus.cli.price;

import dev.saltus.assembly.Total;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints many results for people, one to a line. */
final class RowPrinter implements Printer {
  private final PrintWriter out;
  private final ResultRows summary;

  RowPrinter(PrintWriter out, Worklist work) {
    this.out = out;
    this.summary = new ResultRows(work);
  }

  @Override
  public void begin() {
    print(summary.header());
  }

  @Override
  public void priced(PricedTrade priced) {
    summary.rows(priced).forEach(this::print);
  }

  @Override
  public void failed(FailedTrade failed) {
    print(summary.row(failed));
  }

  @Override
  public void total(Total total) {
    print(summary.row(total));
  }

  private void print(List<? extends @Nullable Object> cells) {
    out.println(summary.columns().line(cells));
  }
}
