package dev.saltus.cli.law;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.clock.Clock;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.cli.output.Csv;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes paths as CSV: a path's number, then each asset's prices from today to the last date, and
 * then the rates of any clocks.
 */
final class PathRows {
  private final Market market;
  private final Schedule schedule;
  private final List<Clock> clocks;
  private final Writer out;
  private final boolean addsToday;
  private final StringBuilder row = new StringBuilder();
  private long count;

  PathRows(Market market, Schedule schedule, List<Clock> clocks, Writer out) {
    this.clocks = clocks;
    this.market = market;
    this.schedule = schedule;
    this.out = out;
    this.addsToday = schedule.size() == 0 || schedule.time(0) > 0;
  }

  long count() {
    return count;
  }

  /** Writes a block, after the header if it is the first. */
  void write(Paths block) {
    if (count == 0) {
      Csv.row(out, header());
    }
    try {
      for (int path = 0; path < block.count(); path++) {
        out.append(row(block, path));
      }
      if (out instanceof PrintWriter silent && silent.checkError()) {
        throw new PricingException("nobody is reading the paths");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> header() {
    List<String> header = new ArrayList<>(List.of("path"));
    for (Asset asset : market.assets()) {
      addTimes(market.assets().size() == 1 ? "" : asset.name() + "@", header);
    }
    for (int clock = 0; clock < clocks.size(); clock++) {
      addTimes(clocks.size() == 1 ? "variance@" : "variance[" + clock + "]@", header);
    }
    return header;
  }

  private void addTimes(String prefix, List<String> header) {
    if (addsToday) {
      header.add(prefix + 0);
    }
    for (double time : schedule.times()) {
      header.add(prefix + Checks.text(time));
    }
  }

  private StringBuilder row(Paths block, int path) {
    row.setLength(0);
    row.append(++count);
    for (int asset = 0; asset < block.assets(); asset++) {
      if (addsToday) {
        row.append(',').append(block.spot(asset));
      }
      for (int date = 0; date < block.dates(); date++) {
        double price = block.prices(asset, date)[path];
        if (!Double.isFinite(price)) {
          throw new PricingException("path " + count + " reached a price of " + price);
        }
        row.append(',').append(price);
      }
    }
    for (int clock = 0; clock < clocks.size(); clock++) {
      if (addsToday) {
        row.append(',').append(clocks.get(clock).v0());
      }
      for (int date = 0; date < block.dates(); date++) {
        row.append(',').append(block.rates(clock, date)[path]);
      }
    }
    return row.append('\n');
  }
}
