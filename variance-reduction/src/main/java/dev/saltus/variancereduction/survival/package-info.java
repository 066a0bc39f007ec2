/**
 * One-step survival sampling (Glasserman and Staum), for any independent steps. A step that could
 * end the contract is drawn from the part of its law that does not, and the path carries the chance
 * of that. The payoff becomes a smooth function of the uniforms and of the spot, which helps Sobol
 * points and Greeks.
 *
 * <p>{@code CorridorSurvival} serves barriers and digitals, and takes its {@code LastStep} in
 * closed form. {@code TriggerSurvival} serves notes, whose own payoff it runs on {@code
 * SteeredPaths}.
 */
@NullMarked
package dev.saltus.variancereduction.survival;

import org.jspecify.annotations.NullMarked;
