/**
 * One-step survival sampling (Glasserman and Staum), for any Lévy law. A step that could end the
 * contract is drawn from the part of its law that does not, and the path carries the chance of
 * that. The payoff becomes a smooth function of the uniforms and of the spot, which helps Sobol
 * points and Greeks.
 */
@NullMarked
package dev.saltus.variancereduction.survival;

import org.jspecify.annotations.NullMarked;
