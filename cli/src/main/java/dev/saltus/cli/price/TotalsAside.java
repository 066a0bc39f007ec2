package dev.saltus.cli.price;

import dev.saltus.assembly.Total;
import dev.saltus.cli.command.Environment;

/** Keeps JSON and CSV to one entry for each trade, by telling a book's totals on standard error. */
record TotalsAside(Printer printer, Environment environment) implements Printer {
  @Override
  public void begin() {
    printer.begin();
  }

  @Override
  public void priced(PricedTrade priced) {
    printer.priced(priced);
  }

  @Override
  public void failed(FailedTrade failed) {
    printer.failed(failed);
  }

  @Override
  public void total(Total total) {
    environment.tell(ResultCells.sentence(total));
  }

  @Override
  public void end() {
    printer.end();
  }
}
