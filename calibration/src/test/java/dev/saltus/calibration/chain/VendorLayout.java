package dev.saltus.calibration.chain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The kinds of file in which chains come, each written in many orders and spellings. */
enum VendorLayout {
  LAST_PRICES_ONLY(
      "contractSymbol|strike|lastPrice|bid|ask|impliedVolatility",
      "SPX{expiry:yyMMdd}{cp}{K8}|{K}|{mid}|0.0|0.0|0.00001",
      "no bids above 0"),
  COINS(
      "instrument_name|type|strike|expiration|bid_price|ask_price|underlying_price",
      "BTC-{expiry:dMMMyy}-{K}-{cp}|{type}|{K}|{expiry} 08:00:00+00:00|{bid:spot}|{ask:spot}|{S}",
      "units of the underlying"),
  COIN_CALLS(
      "strike|expiration|bid_price|ask_price|mark_iv|kind",
      "{K}|{expiry}|{bid:spot}|{ask:spot}|{iv100}|call",
      "units of the underlying"),
  COINS_AT_FORWARDS(
      "instrument_name|mark_price|underlying_price",
      "ETH-{expiry:dMMMyy}-{K}-{cp}|{mid:forward}|{F}",
      "units of the underlying"),
  CENTS(
      "expiry|strike|type|bid|ask|spot",
      "{expiry}|{K}|{type}|{bid:cents}|{ask:cents}|{S}",
      "in cents"),
  THOUSANDTHS(
      "date|symbol|exdate|cp_flag|strike_price|best_bid|best_offer|impl_volatility",
      "{today}|SPX {expiry:yyMMdd}{cp}{K1000}|{expiry:yyyyMMdd}|{cp}|{K1000}|{bid}|{ask}|{iv}",
      "divided by"),
  THOUSANDTHS_BY_SYMBOL(
      "contract|strike|bid|ask",
      "SPX{expiry:yyMMdd}{cp}{K8}|{K1000}|{bid}|{ask}",
      "1000 times those of its symbols"),
  DAYS_BY_VOLATILITIES(
      "type|strike|time_to_expiry|bid|ask|iv",
      "{type}|{K}|{days}.0|{bid}|{ask}|{iv}",
      "read in days"),
  SNAPSHOTS(
      "expiration|strike|option_type|close|bid_size_1545|bid_1545|ask_1545|bid_eod|ask_eod|underlying_bid_1545",
      "{expiry}|{K}|{cp}|{stale}|10|{bid}|{ask}|{stale}|{stale}|{S}",
      ""),
  EXPIRY_A_DAY_EARLY(
      "contractSymbol|strike|bid|ask|expiry",
      "SPXW{expiry:yyMMdd}{cp}{K8}|{K}|{bid}|{ask}|{eve}",
      "symbols disagree"),
  VOLATILITIES_IN_PERCENT(
      "Underlying Price|Strike Price|Expiry|IV (%)", "{S}|{K}|{expiry}|{iv100}", "percentages"),
  GRID("", "", "grid of implied volatilities"),
  GRID_OF_STRIKES_ACROSS("", "", "grid of implied volatilities"),
  BLOCKS_WITH_EXCHANGE_CODES(
      "|LAST|LX|BID|BX|ASK|Strike|BID|BX|ASK|LAST|LX",
      "|{stale:call}|C|{bid:call}|P|{ask:call}|{K}|{bid:put}|C|{ask:put}|{stale:put}|P",
      ""),
  TERMINAL(
      "Ticker|Strike|Bid|Ask|IVM|Ticker|Strike|Bid|Ask|IVM",
      "SPX {expiry:M/d/yy} P{K}|{K}|{bid:put}|{ask:put}|{iv100}|SPX {expiry:M/d/yy} C{K}|{K}|{bid:call}|{ask:call}|{iv100}",
      ""),
  YEARS_IN_HEADINGS(
      "Exp. Date|Last|Bid|Ask|Strike|Last|Bid|Ask",
      "{expiry:MMM d}|--|{bid:call}|{ask:call}|{K}|--|{bid:put}|{ask:put}",
      "");

  private final String header;
  private final String template;
  private final String note;

  VendorLayout(String header, String template, String note) {
    this.header = header;
    this.template = template;
    this.note = note;
  }

  /** Returns words of the warning that reading it must give; empty if it must give none. */
  String note() {
    return note;
  }

  /** Returns what its file leaves to the user. */
  Carry carry(BlackMarket market) {
    return switch (this) {
      case COIN_CALLS, VOLATILITIES_IN_PERCENT, GRID, GRID_OF_STRIKES_ACROSS -> market.carry();
      case COINS_AT_FORWARDS -> new Carry(null, market.rate(), null, null, null);
      default -> Carry.IMPLIED;
    };
  }

  Surface read(String text, BlackMarket market) {
    return Chains.surface(
        text, ChainHints.NONE.withDate(market.today()).withCarry(carry(market)), carry(market));
  }

  /** Returns the cells of each line. */
  List<List<String>> lines(BlackMarket market, SplittableRandom random) {
    Random order = new Random(random.nextLong());
    List<Integer> days = new ArrayList<>(market.days());
    Collections.shuffle(days, order);
    String date =
        "{expiry:"
            + List.of("yyyy-MM-dd", "d MMM yy", "dd-MMM-yyyy", "MMMM d, yyyy", "dd.MM.yyyy")
                .get(random.nextInt(5))
            + "}";
    String volatility = List.of("{iv}", "{iv100}", "{iv100}%").get(random.nextInt(3));
    String names =
        random.nextBoolean() ? header : header.toUpperCase(Locale.ROOT).replace('_', ' ');
    List<String> lines = new ArrayList<>();
    switch (this) {
      case GRID -> {
        lines.add("Implied volatility");
        lines.add(
            "Strike"
                + days.stream()
                    .map(day -> "|" + heading(market, date, day))
                    .collect(Collectors.joining()));
        lines.addAll(
            shuffled(market.rows("{K}" + ("|" + volatility).repeat(days.size()), 1), order));
      }
      case GRID_OF_STRIKES_ACROSS -> {
        lines.add("Expiry|" + String.join("|", shuffled(market.rows("{K}", 1), order)));
        days.forEach(
            day ->
                lines.add(
                    heading(
                        market,
                        (day % 2 == 0 ? date : "{days}D")
                            + ("|" + volatility).repeat(market.strikes().size()),
                        day)));
      }
      case BLOCKS_WITH_EXCHANGE_CODES -> {
        lines.addAll(List.of("UNDERLYING", "LAST|LX|BID|BX", heading(market, "{S}|P|{S}|C", 1)));
        for (int day : days) {
          lines.addAll(List.of("", heading(market, date + "  ({days})  100", day), names));
          lines.addAll(shuffled(market.rows(template, day), order));
        }
      }
      case TERMINAL, YEARS_IN_HEADINGS -> {
        lines.add(names);
        for (int day : days) {
          lines.add(
              heading(
                  market, this == TERMINAL ? date + " ({days}d); CSize 100; IFwd {F}" : date, day));
          lines.addAll(shuffled(market.rows(template, day), order));
        }
      }
      default -> {
        lines.add(names);
        lines.addAll(
            shuffled(
                days.stream().flatMap(day -> market.rows(template, day).stream()).toList(), order));
        List<Integer> columns =
            shuffled(IntStream.range(0, cells(header).size()).boxed().toList(), order);
        lines.replaceAll(
            line -> columns.stream().map(cells(line)::get).collect(Collectors.joining("|")));
      }
    }
    return lines.stream().map(VendorLayout::cells).collect(Collectors.toCollection(ArrayList::new));
  }

  /** Returns lines as text, with commas, with tabs, or with semicolons and decimal commas. */
  static String text(List<List<String>> lines, SplittableRandom random) {
    String separator = List.of(",", "\t", ";").get(random.nextInt(3));
    return lines.stream()
        .map(
            cells ->
                cells.stream()
                    .map(
                        cell ->
                            separator.equals(";") && cell.matches("\\d+\\.\\d+%?")
                                ? cell.replace('.', ',')
                                : cell)
                    .map(cell -> cell.contains(separator) ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(separator)))
        .collect(Collectors.joining("\n"));
  }

  private static String heading(BlackMarket market, String template, int day) {
    return market.rows(template, day).get(0);
  }

  private static List<String> cells(String line) {
    return new ArrayList<>(List.of(line.split("\\|", -1)));
  }

  private static <T> List<T> shuffled(List<T> items, Random order) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, order);
    return copy;
  }
}
