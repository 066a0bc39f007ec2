package dev.saltus.calibration.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.numerics.Black;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A market of Black-Scholes prices, which fills in the templates of a file's rows. */
record BlackMarket(
    LocalDate today,
    double spot,
    double volatility,
    double rate,
    double dividend,
    List<Integer> days,
    int strikesEachSide) {
  static final BlackMarket PLAIN =
      new BlackMarket(LocalDate.of(2025, 2, 17), 4000, 0.3, 0.05, 0.02, List.of(95, 305), 3);

  private static final Pattern FIELD = Pattern.compile("\\{(\\w+)(?::([^}]+))?}");
  private static final double HALF_SPREAD = 0.01;

  static BlackMarket random(SplittableRandom random) {
    int first = random.nextInt(30, 120);
    return new BlackMarket(
        LocalDate.of(2023, 1, 1).plusDays(random.nextInt(1000)),
        List.of(20, 160, 500, 3000, 60_000).get(random.nextInt(5)),
        random.nextDouble(0.12, 0.9),
        random.nextDouble(0, 0.08),
        random.nextDouble(0, 0.03),
        List.of(first, first + random.nextInt(20, 200), first + random.nextInt(250, 700))
            .subList(0, random.nextInt(2, 4)),
        random.nextInt(2, 6));
  }

  BlackMarket withDays(Integer... others) {
    return new BlackMarket(
        today, spot, volatility, rate, dividend, List.of(others), strikesEachSide);
  }

  Carry carry() {
    return new Carry(spot, rate, dividend, null, null);
  }

  double forward(double time) {
    return spot * Math.exp((rate - dividend) * time);
  }

  List<Double> strikes() {
    return IntStream.rangeClosed(-strikesEachSide, strikesEachSide)
        .mapToObj(k -> spot + k * spot / 40)
        .toList();
  }

  /** Returns a template's row for each strike of an expiry; twice, if it has a {type} or a {cp}. */
  List<String> rows(String template, int day) {
    boolean typed = template.contains("{type}") || template.contains("{cp}");
    return (typed ? Stream.of(OptionType.values()) : Stream.of(OptionType.CALL))
        .flatMap(type -> strikes().stream().map(strike -> fill(template, day, strike, type)))
        .toList();
  }

  /** Returns a file of a header and the rows of all expiries. */
  String file(String header, String template) {
    return header
        + "\n"
        + days.stream()
            .flatMap(day -> rows(template, day).stream())
            .collect(Collectors.joining("\n"));
  }

  String fill(String template, int day, double strike, OptionType type) {
    double time = day / 365.0;
    return FIELD
        .matcher(template)
        .replaceAll(
            field -> {
              String argument = Objects.requireNonNullElse(field.group(2), "");
              // A price's argument names its side, or its unit.
              OptionType side =
                  argument.equals("call")
                      ? OptionType.CALL
                      : argument.equals("put") ? OptionType.PUT : type;
              double undiscounted = Black.price(side, forward(time), strike, volatility, time);
              double value = undiscounted * Math.exp(-rate * time);
              double price =
                  switch (argument) {
                    case "spot" -> value / spot;
                    case "forward" -> undiscounted / forward(time);
                    case "cents" -> 100 * value;
                    default -> value;
                  };
              return switch (field.group(1)) {
                case "bid" -> number(price * (1 - HALF_SPREAD));
                case "ask" -> number(price * (1 + HALF_SPREAD));
                case "mid" -> number(price);
                case "stale" -> number(price * 1.3);
                case "K" -> number(strike);
                case "K1000" -> number(strike * 1000);
                case "K8" -> String.format(Locale.ROOT, "%08d", Math.round(strike * 1000));
                case "S" -> number(spot);
                case "F" -> number(forward(time));
                case "iv" -> number(volatility);
                case "iv100" -> number(100 * volatility);
                case "years" -> number(time);
                case "days" -> "" + day;
                case "type" -> type.name();
                case "cp" -> type.name().substring(0, 1);
                case "today" -> today.toString();
                case "eve" -> today.plusDays(day - 1L).toString();
                case "expiry" ->
                    DateTimeFormatter.ofPattern(
                            argument.isEmpty() ? "yyyy-MM-dd" : argument, Locale.ENGLISH)
                        .format(today.plusDays(day));
                default -> throw new IllegalArgumentException(field.group());
              };
            });
  }

  private static String number(double value) {
    return new BigDecimal(value).round(new MathContext(12)).stripTrailingZeros().toPlainString();
  }

  /** Asserts that each slice and point that a surface has is this market's. */
  void assertAgreesWith(Surface surface, String description) {
    for (Slice slice : surface.slices()) {
      double time = slice.expiry().time();
      assertThat(days).as("%s", description).anyMatch(day -> Math.abs(day - 365 * time) < 1e-9);
      assertThat(slice.forward() / forward(time)).as("%s", description).isCloseTo(1, within(1e-7));
      assertThat(slice.rate()).as("%s", description).isCloseTo(rate, within(1e-6));
      assertThat(slice.points())
          .as("%s", description)
          .allSatisfy(point -> assertThat(point.mid()).isCloseTo(volatility, within(1e-6)));
    }
  }

  /** Asserts that a surface is this market's, with every strike of every expiry. */
  void assertIs(Surface surface, String description) {
    assertAgreesWith(surface, description);
    assertThat(surface.slices())
        .as("%s", description)
        .hasSameSizeAs(days)
        .allSatisfy(
            slice ->
                assertThat(Arrays.stream(slice.strikes()).boxed().toList()).isEqualTo(strikes()));
  }
}
