package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Parameter;
import java.util.List;
import java.util.OptionalDouble;

/** The job keys that several contracts share. */
final class ContractKeys {
  static final Parameter<String> OPTION =
      Parameter.choice("option", List.of("call", "put"), "call or put");
  static final Parameter<Double> STRIKE =
      Parameter.number("strike", Range.nonNegative(), "the strike");
  static final Parameter<Double> SIGNED_STRIKE =
      Parameter.number("strike", Range.any(), "the strike; below 0 only with a short position");
  static final Parameter<Double> MATURITY = Parameter.time("maturity", "the date of payment");
  static final Parameter<Boolean> FLOATING =
      Parameter.flag("floating", "whether the path sets the strike, in place of strike")
          .withDefault(false);
  static final Parameter<Dates> FIXING_DATES =
      Parameter.dates("dates", "the fixings that lie ahead; may be left out once all are past")
          .optional();
  static final Parameter<Boolean> AVERAGE_SPOT =
      Parameter.flag("includeSpot", "whether today's price is a fixing").withDefault(false);
  static final Parameter<Double> NOTIONAL =
      Parameter.number("notional", Range.positive(), "the amount that payments are multiples of")
          .withDefault(1.0);

  private ContractKeys() {}

  static OptionType option(Arguments arguments) {
    return arguments.get(OPTION).equals("call") ? OptionType.CALL : OptionType.PUT;
  }

  static Schedule schedule(Arguments arguments, Parameter<Dates> dates) {
    return arguments.get(dates).until(arguments.get(MATURITY));
  }

  /**
   * Returns the dates of a contract that heeds {@link Schedule#daysOn}, or for which repeats do not
   * matter.
   */
  static Schedule days(Arguments arguments, Parameter<Dates> dates) {
    return arguments.get(dates).daysUntil(arguments.get(MATURITY));
  }

  /** Returns the schedule whose only date is the maturity. */
  static Schedule maturityAlone(Arguments arguments) {
    return Schedule.at(arguments.get(MATURITY));
  }

  /** Returns the fixings ahead, which a job may leave out if some are past. */
  static Schedule fixings(Arguments arguments, boolean somePast) {
    return somePast && arguments.find(FIXING_DATES).isEmpty()
        ? Schedule.of(arguments.get(MATURITY))
        : days(arguments, FIXING_DATES);
  }

  /** Returns the strike, or nothing if it floats. */
  static OptionalDouble strikeUnlessFloating(Arguments arguments) {
    if (!arguments.get(FLOATING)) {
      return OptionalDouble.of(arguments.get(STRIKE));
    }
    refuse(arguments, STRIKE, "be left out when floating is true");
    return OptionalDouble.empty();
  }

  /** Refuses a key that the other terms leave without a meaning. */
  static void refuse(Arguments arguments, Parameter<?> key, String rule) {
    arguments.find(key).ifPresent(value -> Checks.require(false, key.name(), value, rule));
  }

  static double[] array(List<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
