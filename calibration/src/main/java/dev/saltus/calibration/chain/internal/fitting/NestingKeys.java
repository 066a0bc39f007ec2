package dev.saltus.calibration.chain.internal.fitting;

/** The job syntax of the models that a fit builds or takes apart. */
final class NestingKeys {
  static final String SUM = "sum";
  static final String MODELS = "models";
  static final String PIECEWISE = "piecewise";
  static final String PIECES = "pieces";
  static final String UNTIL = "until";
  static final String MODEL = "model";
  static final String SATO = "sato";
  static final String BASE = "base";
  static final String EXPONENT = "exponent";
  static final String MIXTURE = "jump-mixture";
  static final String SCALE = "scale";
  static final String NORMAL_MEAN = "normalMean";

  private NestingKeys() {}

  /** Returns the path of a piece's model. */
  static String piece(int index) {
    return PIECES + "[" + index + "]." + MODEL;
  }
}
