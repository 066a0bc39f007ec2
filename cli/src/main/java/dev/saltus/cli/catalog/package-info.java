/**
 * The commands that describe what is installed: {@code list} for people and scripts, and {@code
 * schema} for editors. Both derive all that they say from the factories' parameter descriptions.
 */
@NullMarked
package dev.saltus.cli.catalog;

import org.jspecify.annotations.NullMarked;
