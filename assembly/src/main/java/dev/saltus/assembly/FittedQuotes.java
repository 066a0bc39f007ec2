package dev.saltus.assembly;

import dev.saltus.api.pricing.Valuation;
import dev.saltus.assembly.internal.binding.TimeReader;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The quotes that a job's model and its market were fitted to, where their files say so. */
record FittedQuotes(Optional<QuotedRange> model, Optional<QuotedRange> market) {
  /** Returns the warning that is due if a day count reads the fitted curves on another clock. */
  List<String> warnings(TimeReader timeReader) {
    return market.isEmpty() || timeReader.yearsIn365Days().equals(OptionalDouble.of(1))
        ? List.of()
        : List.of(
            "The market was fitted in years of 365 days, so under "
                + timeReader.dayCount()
                + " its curves do not give back the forwards and discount factors of the quotes.");
  }

  /** Returns where a contract goes beyond the quotes. */
  List<String> warnings(Valuation valuation) {
    return Stream.concat(model.stream(), market.stream())
        .flatMap(range -> range.warnings(valuation).stream())
        .distinct()
        .toList();
  }
}
