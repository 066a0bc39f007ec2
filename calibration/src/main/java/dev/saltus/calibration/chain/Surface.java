package dev.saltus.calibration.chain;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Curve;
import dev.saltus.api.market.Market;
import dev.saltus.api.plugin.Spec;
import dev.saltus.formats.text.Warnings;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * The implied volatilities that a model is fitted to: those of the out-of-the-money quotes with a
 * bid, on one root for each expiry.
 *
 * @param slices by rising expiry; at least one
 * @param dropped how many quotes of the file are not among them, and why
 * @param warnings sentences on what was guessed, assumed or left out, from the file on
 */
public record Surface(
    List<Slice> slices,
    Optional<LocalDate> date,
    OptionalDouble spot,
    Map<DropReason, Integer> dropped,
    List<String> warnings) {
  /** Copies the collections. */
  public Surface {
    slices = List.copyOf(slices);
    dropped = Collections.unmodifiableMap(new TreeMap<>(dropped));
    warnings = Warnings.copyOf(warnings);
  }

  /**
   * Selects quotes from a chain.
   *
   * @throws InvalidInputException if an expiry or root that is asked for has none, or none are left
   */
  public static Surface of(OptionChain chain, Selection selection, Carry carry) {
    return new QuoteFilter(chain, selection, carry).surface();
  }

  /**
   * Returns the market that gives back the forward and the discount factor of each slice. If there
   * is no {@link #spot}, it has the one at which nothing is paid out before the first expiry.
   */
  public Market market() {
    double[] times = slices.stream().mapToDouble(slice -> slice.expiry().time()).toArray();
    Curve yields = Curve.of(times, slices.stream().mapToDouble(this::dividend).toArray());
    return new Market(
        List.of(new Asset("asset", marketSpot(), yields, List.of())),
        Curve.of(times, slices.stream().mapToDouble(Slice::rate).toArray()));
  }

  /** Returns that market in job syntax, with the date of the quotes if there is one. */
  public Spec marketSpec() {
    Map<String, Object> keys = new LinkedHashMap<>();
    date.ifPresent(today -> keys.put("valuationDate", today.toString()));
    keys.put("spot", marketSpot());
    keys.put("rate", pillars(Slice::rate));
    keys.put("dividend", pillars(this::dividend));
    return new Spec("", keys);
  }

  private double marketSpot() {
    return spot.orElse(slices.get(0).forward() * slices.get(0).discount());
  }

  private double dividend(Slice slice) {
    return Math.log(marketSpot() / (slice.forward() * slice.discount())) / slice.expiry().time();
  }

  private List<List<Double>> pillars(ToDoubleFunction<Slice> value) {
    return slices.stream()
        .map(slice -> List.of(slice.expiry().time(), value.applyAsDouble(slice)))
        .toList();
  }

  /** Returns the number of quotes. */
  public int size() {
    return slices.stream().mapToInt(slice -> slice.points().size()).sum();
  }
}
