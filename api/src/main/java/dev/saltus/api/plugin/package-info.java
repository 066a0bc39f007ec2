/**
 * How an implementation gets a name in job files.
 *
 * <p>A jar lists one {@link Plugin} for {@link java.util.ServiceLoader}. The plugin names its
 * {@link Factory factories}. Each factory describes its {@link Parameter parameters} once, and
 * builds a component from {@link Arguments} that were checked against them. A {@link Spec} is the
 * plain data behind that: a type name and values, as a job file gives them.
 */
@NullMarked
package dev.saltus.api.plugin;

import org.jspecify.annotations.NullMarked;
