/**
 * From a document's nodes to checked values and built components. A {@link ComponentReader} follows
 * a factory's own description of its parameters, so it knows no model, contract or method by name.
 * A {@link CheckedMapping} refuses unknown keys, a {@link TimeReader} turns dates into years by a
 * {@link DayCount}, and {@link LevyKeys} are the keys that every Lévy model gets besides its own. A
 * {@link DateRule} becomes {@link ResolvedDates} on a {@link BusinessCalendar}, and then {@link
 * ListedDates} like any others. Not for use outside this module.
 */
@NullMarked
package dev.saltus.assembly.internal.binding;

import org.jspecify.annotations.NullMarked;
