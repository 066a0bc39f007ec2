/**
 * From random numbers to increments. A {@link RandomSource} gives uniforms, a {@link
 * PathConstruction} may mix them across dates, and an {@link IncrementSampler} turns them into the
 * steps of one Lévy factor. All work on blocks of paths, with one array for each coordinate. A
 * {@link TableCache} keeps the samplers' tables between jobs.
 */
@NullMarked
package dev.saltus.api.sampling;

import org.jspecify.annotations.NullMarked;
