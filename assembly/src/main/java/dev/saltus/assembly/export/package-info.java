/**
 * Files for later runs and other tools: a {@link ModelFile} that a job names as its model, and the
 * {@link JobSchema} for editors, which {@code Schemas} derives from the parameters' descriptions.
 */
@NullMarked
package dev.saltus.assembly.export;

import org.jspecify.annotations.NullMarked;
