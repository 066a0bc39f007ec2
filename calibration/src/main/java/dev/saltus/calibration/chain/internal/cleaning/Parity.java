package dev.saltus.calibration.chain.internal.cleaning;

import java.util.OptionalDouble;

/** What the calls and puts of one expiry say of its forward and its discount factor. */
public interface Parity {
  /** Returns how messages call the expiry. */
  String expiry();

  /** Returns the time to it, in years. */
  double time();

  /** Returns whether no strike has both a call and a put. */
  boolean isEmpty();

  /** Returns the discount factor, if there are enough strikes to give one. */
  OptionalDouble discount();

  /** Returns the standard error of that factor. */
  double discountError();

  /** Returns the forward that the pairs give under a discount factor. */
  double forward(double discount);
}
