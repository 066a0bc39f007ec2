package dev.saltus.numerics.special;

import org.apache.commons.numbers.complex.Complex;

/**
 * The complex functions that exponents are made of: accurate near 0, free of overflow, and without
 * the special cases of ISO C that make the general ones slow. All branches are principal. A result
 * that would overflow keeps its direction, with a modulus near 1e280.
 */
public final class ComplexMath {
  /** The log of the modulus at which results stop growing; a sum of many of them is finite. */
  private static final double LOG_CEILING = 645;

  private static final double SQUARABLE = 1e140;

  private ComplexMath() {}

  /** Returns |re + i im|. */
  public static double abs(double re, double im) {
    double size = Math.abs(re) + Math.abs(im);
    return size < SQUARABLE && size > 1 / SQUARABLE
        ? Math.sqrt(re * re + im * im)
        : Math.hypot(re, im);
  }

  /** Returns log(re + i im). */
  public static Complex log(double re, double im) {
    return Complex.ofCartesian(Math.log(abs(re, im)), Math.atan2(im, re));
  }

  /** Returns log(1 + re + i im). */
  public static Complex log1p(double re, double im) {
    if (Math.abs(re) + Math.abs(im) > 0.5) {
      return log(1 + re, im);
    }
    return Complex.ofCartesian(Math.log1p(re * (2 + re) + im * im) / 2, Math.atan(im / (1 + re)));
  }

  /** Returns log(1 + (re + i im) / scale), for a scale above 0. */
  public static Complex log1p(double re, double im, double scale) {
    return Math.abs(re) + Math.abs(im) < scale * SQUARABLE
        ? log1p(re / scale, im / scale)
        : log(scale + re, im).subtract(Math.log(scale));
  }

  /** Returns exp(re + i im). */
  public static Complex exp(double re, double im) {
    double modulus = Math.exp(Math.min(re, LOG_CEILING));
    return Complex.ofCartesian(modulus * Math.cos(im), modulus * Math.sin(im));
  }

  /** Returns exp(re + i im) − 1. */
  public static Complex expm1(double re, double im) {
    if (re < -50) {
      return Complex.ofCartesian(-1, 0);
    }
    if (Math.abs(re) > 0.5) {
      return exp(re, im).subtract(1);
    }
    double growth = Math.expm1(re);
    double sine = Math.sin(im / 2);
    double versine = 2 * sine * sine;
    return Complex.ofCartesian(growth * (1 - versine) - versine, (1 + growth) * Math.sin(im));
  }

  /** Returns (exp(power × log) − 1) / power, which is {@code log} at a power of 0. */
  public static Complex boxCox(Complex log, double power) {
    return Math.abs(power) < 1e-100
        ? log
        : expm1(power * log.getReal(), power * log.getImaginary()).divide(power);
  }

  /** Returns the square root of re + i im. */
  public static Complex sqrt(double re, double im) {
    double larger = Math.sqrt((abs(re, im) + Math.abs(re)) / 2);
    double smaller = larger == 0 ? 0 : Math.abs(im) / (2 * larger);
    return re >= 0
        ? Complex.ofCartesian(larger, Math.copySign(smaller, im))
        : Complex.ofCartesian(smaller, Math.copySign(larger, im));
  }

  /** Returns (a + ib) / (c + id), by Smith's method. */
  public static Complex divide(double a, double b, double c, double d) {
    if (Math.abs(c) >= Math.abs(d)) {
      double ratio = d / c;
      double size = c + d * ratio;
      return Complex.ofCartesian((a + b * ratio) / size, (b - a * ratio) / size);
    }
    double ratio = c / d;
    double size = c * ratio + d;
    return Complex.ofCartesian((a * ratio + b) / size, (b * ratio - a) / size);
  }

  /** Returns top / bottom, by Smith's method. */
  public static Complex divide(Complex top, Complex bottom) {
    return divide(top.getReal(), top.getImaginary(), bottom.getReal(), bottom.getImaginary());
  }

  /** Returns |Re x| + |Im x|, a cheap measure of size. */
  public static double size(Complex x) {
    return Math.abs(x.getReal()) + Math.abs(x.getImaginary());
  }

  /** Returns u, drawn towards 0 as far as is needed to keep its parts within a limit. */
  public static Complex limited(Complex u, double limit) {
    double size = Math.max(Math.abs(u.getReal()), Math.abs(u.getImaginary()));
    return size > limit ? u.divide(size).multiply(limit) : u;
  }

  /** Returns i mean u − (deviation u)² / 2, the exponent of a normal law. */
  public static Complex normalExponent(Complex u, double mean, double deviation) {
    Complex near = limited(u, SQUARABLE / deviation);
    double re = deviation * near.getReal();
    double im = deviation * near.getImaginary();
    return Complex.ofCartesian(
        (im - re) * (im + re) / 2 - mean * near.getImaginary(), mean * near.getReal() - re * im);
  }
}
