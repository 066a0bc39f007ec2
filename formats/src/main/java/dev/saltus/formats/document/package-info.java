/**
 * YAML and JSON. {@link Documents} reads either into a tree of {@link Node nodes}, each of which
 * knows its {@link Place}, so that an error found much later can still name a line. Scalars stay
 * text until the reader who knows what they should be converts them with {@link NodeValues}. {@link
 * DocumentWriter} goes the other way, from plain data.
 */
@NullMarked
package dev.saltus.formats.document;

import org.jspecify.annotations.NullMarked;
