package dev.saltus.calibration.chain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class VendorLayoutsTest {
  private static final int RUNS = Integer.getInteger("saltus.chainRuns", 6);

  @ParameterizedTest
  @EnumSource
  void givesTheMarketInAnyOrderAndSpelling(VendorLayout layout) {
    SplittableRandom random = new SplittableRandom(1);
    for (int run = 0; run < RUNS; run++) {
      BlackMarket market = BlackMarket.random(random);
      String text = VendorLayout.text(layout.lines(market, random), random);
      Surface surface = layout.read(text, market);
      market.assertIs(surface, text);
      if (layout.note().isEmpty()) {
        assertThat(surface.warnings()).as("%s", text).isEmpty();
      } else {
        assertThat(surface.warnings())
            .as("%s", text)
            .anyMatch(warning -> warning.contains(layout.note()));
      }
    }
  }

  /**
   * The damage leaves no cell that could pass for another price, so any other reading is a fault.
   */
  @ParameterizedTest
  @EnumSource
  void aDamagedFileIsNeverSilentlyMisread(VendorLayout layout) {
    SplittableRandom random = new SplittableRandom(2);
    List<String> junk = List.of("", "N/A", "?", "x1", "#REF!", "1e999", "31 Feb 25", "P?", "=A1");
    int read = 0;
    for (int run = 0; run < 2 * RUNS; run++) {
      BlackMarket market = BlackMarket.random(random);
      List<List<String>> lines = layout.lines(market, random);
      long spelling = random.nextLong();
      List<String> usual =
          layout.read(VendorLayout.text(lines, new SplittableRandom(spelling)), market).warnings();
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(lines.size());
        List<String> line = lines.get(at);
        switch (random.nextInt(5)) {
          case 0 -> lines.remove(at);
          case 1 -> lines.add(at, new ArrayList<>(line));
          case 2 -> lines.add(at, new ArrayList<>(List.of(junk.get(random.nextInt(junk.size())))));
          default -> line.set(random.nextInt(line.size()), junk.get(random.nextInt(junk.size())));
        }
      }
      String text = VendorLayout.text(lines, new SplittableRandom(spelling));
      try {
        Surface surface = layout.read(text, market);
        if (surface.warnings().equals(usual)) {
          market.assertAgreesWith(surface, text);
        }
        read++;
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).as("%s", text).startsWith("q.csv:");
      }
    }
    assertThat(read).isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void garbledTextGivesFiniteNumbersOrARefusal(VendorLayout layout) {
    SplittableRandom random = new SplittableRandom(3);
    List<String> pieces =
        List.of(
            ",", "\n", "\"", "0", "-", "e300", "e-300", "99999999999", "P", "/", ".", "%", "(", "");
    for (int run = 0; run < RUNS; run++) {
      BlackMarket market = BlackMarket.random(random);
      StringBuilder text =
          new StringBuilder(VendorLayout.text(layout.lines(market, random), random));
      for (int edit = 0; edit < 3; edit++) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        assertThat(layout.read(text.toString(), market).slices())
            .as("%s", text)
            .allMatch(
                slice ->
                    slice.forward() > 0
                        && Double.isFinite(slice.rate())
                        && slice.points().stream().allMatch(point -> Double.isFinite(point.mid())));
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).as("%s", text).startsWith("q.csv:");
      }
    }
  }
}
