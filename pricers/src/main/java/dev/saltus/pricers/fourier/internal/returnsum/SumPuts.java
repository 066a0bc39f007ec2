package dev.saltus.pricers.fourier.internal.returnsum;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.LawQuadrature;
import dev.saltus.numerics.special.Fft;
import dev.saltus.pricers.fourier.internal.grid.Interpolator;
import dev.saltus.pricers.fourier.internal.grid.LogPriceGrid;
import dev.saltus.pricers.fourier.internal.scheme.SpectralFilter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * The puts E(k − S)⁺ on a sum S of independent terms, for every strike k up to a highest.
 *
 * <p>As a function of k they have the Laplace transform E[exp(−zS)] / z², and the mean is a product
 * over the terms. Each term's law is shared among the nodes of a lattice so that its first eleven
 * moments are kept; a term may thus be far smaller than a cell. Terms that pass every strike are
 * dropped, so no tail is too heavy. The atoms of the sum are taken out, and valued exactly.
 */
final class SumPuts {
  /** The lattice's period, in lengths of the range: damping leaves 7e-13 of what wraps around. */
  private static final double PERIOD = 4;

  /** In the same unit: terms are dropped well beyond the reach of the filter. */
  private static final double REACH = 1.5;

  /** Of the length: wrapping, and rounding as the damping magnifies it. */
  private static final double LATTICE_ERROR = 1e-11;

  private final PeriodTerm term;
  private final Function<CharacteristicFunction, LawQuadrature> laws;
  private final SumRange range;
  private final int size;
  private final double spacing;
  private final double damping;
  private final Interpolator interpolator = new Interpolator();
  private final double[] atoms;
  private final double[] atomMasses;

  /** The puts on all but the atoms, damped, for strikes from the lowest on. */
  private final double[] damped;

  private final double lawError;

  SumPuts(
      PeriodTerm term,
      List<Period> periods,
      Function<CharacteristicFunction, LawQuadrature> laws,
      double highestStrike,
      int size) {
    this.term = term;
    this.laws = laws;
    this.range = SumRange.of(term, periods, laws, highestStrike);
    this.size = size;
    this.spacing = PERIOD * range.length() / size;
    this.damping = SumRange.DAMPING / range.length();
    Fft fft = Fft.ofAtLeast(size);
    double[] whole = new double[2 * (int) (LogPriceGrid.BAND * size / 2)];
    Arrays.setAll(whole, i -> i % 2 == 0 ? 1 : 0);
    double[] atomic = whole.clone();
    SumAtoms sumAtoms = new SumAtoms();
    for (int p = 0; p < periods.size(); p++) {
      Period period = periods.get(p);
      double origin = range.origins().get(p);
      double[] masses = new double[size];
      Map<Double, Double> rests = spread(period, origin, masses);
      multiply(whole, fft.spectrum(masses), period.count());
      Arrays.fill(masses, 0);
      rests.forEach((value, mass) -> deposit(masses, value - origin, mass));
      multiply(atomic, rests.isEmpty() ? masses : fft.spectrum(masses), period.count());
      sumAtoms.add(rests, period.count());
    }
    Arrays.setAll(whole, i -> whole[i] - atomic[i]);
    this.damped = invert(whole, fft);
    this.atoms = sumAtoms.values();
    this.atomMasses = sumAtoms.masses();
    this.lawError =
        periods.stream().mapToDouble(each -> each.count() * laws.apply(each.law()).error()).sum();
  }

  /** Puts a term's damped law on the lattice, and returns its atoms. */
  private Map<Double, Double> spread(Period period, double origin, double[] masses) {
    double limit = origin + REACH * range.length();
    double[] flats = term.flats();
    double[] resting = new double[flats.length];
    visit(
        period,
        limit,
        new double[] {limit},
        (value, mass) -> {
          deposit(masses, value - origin, mass);
          for (int i = 0; i < flats.length; i++) {
            resting[i] += value == flats[i] ? mass : 0;
          }
        });
    Map<Double, Double> rests = new TreeMap<>();
    for (int i = 0; i < flats.length; i++) {
      rests.put(flats[i], resting[i]);
    }
    return rests;
  }

  /** Visits the values of a period's term below a limit, which must be among the kinks. */
  private void visit(Period period, double limit, double[] kinks, LawQuadrature.Visitor visitor) {
    double drift = period.drift();
    laws.apply(period.law())
        .visit(
            period.cuts(term, kinks),
            x -> Math.min(term.value(x + drift), limit) / (LogPriceGrid.CELLS_PER_RULE * spacing),
            (x, mass) -> {
              double value = term.value(x + drift);
              if (value < limit) {
                visitor.visit(value, mass);
              }
            });
  }

  private void deposit(double[] masses, double offset, double mass) {
    if (mass != 0) {
      interpolator.deposit(masses, offset / spacing, mass * Math.exp(-damping * offset));
    }
  }

  /** Multiplies a transform by a power of a real {@link Fft#spectrum}. */
  private static void multiply(double[] product, double[] spectrum, int power) {
    for (int i = 0; i < product.length; i += 2) {
      double re = spectrum[i];
      double im = i == 0 ? 0 : spectrum[i + 1];
      for (int left = power; left > 0; left /= 2) {
        if (left % 2 == 1) {
          double real = product[i] * re - product[i + 1] * im;
          product[i + 1] = product[i] * im + product[i + 1] * re;
          product[i] = real;
        }
        double real = re * re - im * im;
        im *= 2 * re;
        re = real;
      }
    }
  }

  /** Returns the damped puts on the nodes, from the transform of a law. */
  private double[] invert(double[] transform, Fft fft) {
    int frequencies = transform.length / 2;
    double[] series = new double[2 * size];
    for (int k = 0; k < frequencies; k++) {
      Complex z = Complex.ofCartesian(damping, 2 * Math.PI * k / (size * spacing));
      double weight = (k == 0 ? 1 : 2) * Math.exp(SpectralFilter.log((double) k / frequencies));
      Complex put =
          Complex.ofCartesian(transform[2 * k], transform[2 * k + 1]).divide(z.multiply(z));
      series[2 * k] = put.getReal() * weight / spacing;
      series[2 * k + 1] = put.getImaginary() * weight / spacing;
    }
    fft.inverse(series);
    return IntStream.range(0, size).mapToDouble(j -> series[2 * j]).toArray();
  }

  /**
   * Returns the put on the sum and one more period, with the error that no finer lattice lowers.
   */
  Approximation after(Period period, double strike) {
    double limit = strike - range.lowest() + (REACH - 1) * range.length();
    double[] kinks =
        DoubleStream.concat(DoubleStream.of(limit), Arrays.stream(atoms).map(atom -> strike - atom))
            .toArray();
    double[] sum = {0};
    visit(period, limit, kinks, (value, mass) -> sum[0] += mass * put(strike - value));
    // A term may pass each value twice, on its way down and up.
    double chances = 2 * (lawError + laws.apply(period.law()).error());
    return new Approximation(sum[0], (LATTICE_ERROR + chances) * range.length());
  }

  private double put(double strike) {
    double offset = strike - range.lowest();
    double value = Math.exp(damping * offset) * interpolator.read(damped, offset / spacing);
    for (int i = 0; i < atoms.length && atoms[i] < strike; i++) {
      value += atomMasses[i] * (strike - atoms[i]);
    }
    return value;
  }
}
