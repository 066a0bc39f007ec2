package dev.saltus.numerics.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BesselKTest {
  /** Values from mpmath at 60 digits, with the log followed along the arc from the real axis. */
  @ParameterizedTest
  @CsvSource({
    "0, 1e-200, 0.0, 6.132601522201916, 0.0",
    "0, 1.99, 0.0, -0.17020252180054407, 0.0",
    "1e-09, 0.3, 1.9, -0.12194163149298037, -0.651695894225742",
    "0.5, 0.0, 2.01, -0.1232760083907647, -0.7853981633974483",
    "0.3, 0.01, 2.1, -0.15258709159134695, -0.747967002043055",
    "-1.77, 0.9, -0.2, 1.2991319600936357, 0.26669524402150735",
    "2.5, 30.0, 40.0, -1.6940524518919506, -0.511071432312666",
    "7.49, 1e-100, 1e-100, 1734.053827459275, -5.882632243846888",
    "30.3, 1.0, 8.0, 30.883565666243165, -35.96638928483033",
    "99, 700.0, 0.0, 3.934243746272344, 0.0",
    "150, 3.0, 1.0, 533.5810959317664, -47.27264936069164",
    "150, 1.0, 150.0, -0.48736920643019577, -86.04312966984565",
    "1000, 500.0, -2000.0, 58.83285085099508, 239.55565784783713",
    "4, 1000000000000.0, 1000000000000.0, -13.763006000455595, -0.39269908170266166",
  })
  void matchesReferenceValues(double order, double re, double im, double logRe, double logIm) {
    Complex expected = Complex.ofCartesian(logRe, logIm);
    Complex found = BesselK.ofOrder(order).logScaled(Complex.ofCartesian(re, im));
    assertThat(found.subtract(expected).abs()).isLessThan(1e-14 * (1 + expected.abs()));
  }

  @Test
  void orderThreeHalvesIsElementary() {
    for (int power = -300; power <= 300; power += 3) {
      double x = Math.pow(10, power);
      double expected = Math.log(Math.PI / 2 / x) / 2 + Math.log1p(1 / x);
      assertThat(BesselK.ofOrder(1.5).logScaled(x))
          .isCloseTo(expected, within(1e-14 * (1 + Math.abs(expected))));
    }
  }
}
