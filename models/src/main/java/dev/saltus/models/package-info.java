/**
 * The built-in Lévy and additive models, the factor model that mixes them, and the changes of
 * measure.
 *
 * <p>Each model is an immutable value. Its Javadoc gives κ(z) = log E[exp(zX(1))], which is the
 * exponent ψ(u) at z = iu, with time in years. Singularities lie on the real z axis outside the
 * strip, so the principal branch of each log and power is the continuous one.
 *
 * <p>{@link dev.saltus.models.SumModel} and {@link dev.saltus.models.FactorModel} combine Lévy
 * models, as {@link dev.saltus.models.AdditiveSum} and {@link dev.saltus.models.GeneralFactorModel}
 * do others. {@link dev.saltus.models.Piecewise} and {@link dev.saltus.models.Sato}, with its
 * {@code SatoStep}, make a law that changes with time. What several share is in {@code Diffusion},
 * {@code Hyperbolic}, {@code NormalMixture}, {@code BrownianClock}, {@code Densities} and {@code
 * ModelChecks}.
 *
 * <p>Inverters follow an exponent from the origin to |u| = 1e300. The code therefore differs from
 * the formulas: it keeps relative accuracy near 0, and where the true modulus would overflow it
 * returns the right direction with a modulus near 1e280, whose exponential is the same.
 */
@NullMarked
package dev.saltus.models;

import org.jspecify.annotations.NullMarked;
