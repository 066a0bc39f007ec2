package dev.saltus.pricers.fourier;

import java.util.Locale;

/** The families of schemes that a job can ask for. */
public enum SchemeKind {
  /** An integral of the transform along a contour, or along two for two assets. */
  CONTOUR,
  /** The cosine series of the density, for a contract on one level with a known transform. */
  COS,
  /** A recursion over the dates, each step a convolution by FFT. */
  CONVOLUTION,
  /** The Wiener-Hopf factors, for a barrier or a lookback that is watched continuously. */
  WIENER_HOPF,
  /** The limit of dated prices, for a contract in continuous time. */
  EXTRAPOLATION;

  /** Returns the name in job files. */
  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
