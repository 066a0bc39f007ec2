/**
 * The constructions {@code sequential}, {@code bridge} and {@code pca}.
 *
 * <p>An orthogonal matrix takes independent normals to independent normals. So a construction for
 * Brownian motion serves any Lévy model: turn the uniforms into normals, apply its matrix, and turn
 * them back. Each step keeps its exact law, and as far as the path resembles a Brownian one, the
 * first coordinates decide its shape. That helps Sobol points and does nothing for random ones.
 * {@code OrthogonalMixing} does the turning, and {@code BridgeMixing} and {@code PcaMixing} give
 * the matrix.
 */
@NullMarked
package dev.saltus.samplers.construction;

import org.jspecify.annotations.NullMarked;
