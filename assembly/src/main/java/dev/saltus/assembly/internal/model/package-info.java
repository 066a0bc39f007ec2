/**
 * Two helpers on a job's model: {@link ShiftedLaw} moves a law to its forward, and {@link
 * ExponentDiagnosis} looks in an exponent for the cause of a failure. Not for use outside this
 * module.
 */
@NullMarked
package dev.saltus.assembly.internal.model;

import org.jspecify.annotations.NullMarked;
