/** What the engines share. None of it is for use outside this module. */
@NullMarked
package dev.saltus.pricers.internal;

import org.jspecify.annotations.NullMarked;
