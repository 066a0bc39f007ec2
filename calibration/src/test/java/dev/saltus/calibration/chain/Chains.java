package dev.saltus.calibration.chain;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.formats.text.TextFile;
import dev.saltus.numerics.Black;
import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.Stream;

/** Chains of Black prices in the layouts of several vendors. */
final class Chains {
  static final LocalDate TODAY = LocalDate.of(2024, 3, 15);
  static final LocalDate EXPIRY = LocalDate.of(2024, 9, 20);
  static final double TIME = 189 / 365.0;
  static final double FORWARD = 101.5;
  static final double DISCOUNT = 0.98;
  static final double VOLATILITY = 0.25;

  private Chains() {}

  static double price(OptionType type, double strike) {
    return DISCOUNT * Black.price(type, FORWARD, strike, VOLATILITY, TIME);
  }

  /**
   * Repeats a row for the strikes 80, 85, ... 120, filling in {K}, {K000}, {call}, {put} and the
   * like.
   */
  static String rows(String template) {
    StringBuilder rows = new StringBuilder();
    for (int strike = 80; strike <= 120; strike += 5) {
      double call = price(OptionType.CALL, strike);
      double put = price(OptionType.PUT, strike);
      rows.append(
              template
                  .replace("{K}", "" + strike)
                  .replace("{K000}", String.format(Locale.ROOT, "%05d000", strike))
                  .replace("{call}", (call - 0.05) + "," + (call + 0.05))
                  .replace("{put}", (put - 0.05) + "," + (put + 0.05))
                  .replace("{callMid}", "" + call)
                  .replace("{putMid}", "" + put))
          .append('\n');
    }
    return rows.toString();
  }

  static OptionChain read(String text, ChainHints hints) {
    return OptionChain.read(TextFile.of("q.csv", text), hints);
  }

  static Surface surface(String text, ChainHints hints, Carry carry) {
    return Surface.of(read(text, hints), Selection.DEFAULT, carry);
  }

  static Surface surface(String text) {
    return surface(text, ChainHints.NONE, Carry.IMPLIED);
  }

  static Stream<String> layouts() {
    return Stream.of(
        "^SPX (An Index),100.25,-1.5\nMar 15 2024 @ 16:15 ET,Bid,100,Ask,101,Size,1x1,Vol,\n"
            + "Expiration Date,Calls,Last Sale,Bid,Ask,IV,Strike,Puts,Last Sale,Bid,Ask,IV\n"
            + rows("09/20/2024,SPXW240920C{K000},0,1,99,0.02,{K}.000,SPXW240920P{K000},0,1,99,0")
            + rows("09/20/2024,SPX240920C{K000},0,{call},0.02,{K}.000,SPX240920P{K000},0,{put},0"),
        "\nAn Index,Last: 100.25,Change:  -1.5\n\"Date: March 15, 2024 at 4:15 PM EDT\",Bid: 100,Ask: 101,Size: 1*1,Volume: 0\n"
            + "Expiration Date,Calls,Last Sale,Bid,Ask,Strike,Puts,Last Sale,Bid,Ask\n"
            + rows("Fri Sep 20 2024,SPX240920C{K000},0,{call},{K}.00,SPX240920P{K000},0,{put}"),
        "SPX (AN INDEX),100.25,-1.5,\nMar 15 2024 @ 16:15 ET,\nCalls,Last Sale,Bid,Ask,Puts,Last Sale,Bid,Ask,\n"
            + rows("24 Sep {K}.00 (SPX2420I{K}),0.0,{call},24 Sep {K}.00 (SPX2420U{K}),0.0,{put},"),
        "Symbol,Strike,Last,Bid,Ask,%Chg,Type,DTE,Exp Date,Time\n"
            + rows("ABC|20240920|{K}.00C,{K},0,{call},unch,Call,189,09/20/24,N/A")
            + rows("ABC|20240920|{K}.00P,{K},0,{put},+1.5%,Put,189,09/20/24,03/01/24")
            + "\"Downloaded from Barchart.com as of 03-17-2024 10:15am CDT\"\n",
        "As of 2024-03-15\nCalls\nContract Name,Last Trade Date (EDT),Strike,Last Price,Bid,Ask\n"
            + rows("ABC240920C{K000},2/1/2024 3:59 PM,{K},1,{call}")
            + "Puts\nContract Name,Last Trade Date (EDT),Strike,Last Price,Bid,Ask\n"
            + rows("ABC240920P{K000},2/1/2024 3:59 PM,{K},1,{put}"),
        "[QUOTE_DATE], [EXPIRE_DATE], [P_BID], [P_ASK], [STRIKE], [C_BID], [C_ASK]\n"
            + rows("2024-03-15, 2024-09-20, {put}, {K}, {call}"),
        "Puts,,,,Calls\nBid,Ask,Strike,Days,Bid,Ask\n" + rows("{put},{K},189,{call}"),
        "maturity,K,call,put\n" + rows(TIME + ",{K},{callMid},{putMid}"),
        ("DATE,EXPIRY,STRIKE,CP,BID,OFFER\n"
                + rows("15/03/2024,20/09/2024,{K},c,{call}\n15/03/2024,20/09/2024,{K},p,{put}"))
            .replace(',', ';')
            .replace('.', ','));
  }
}
