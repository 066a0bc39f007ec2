/**
 * A contract, read from its trait, as a sum of forwards and integrals: {@code ContractTerms}, with
 * a helper for corridors, baskets and rainbows. Parity offers several {@code Representation}s of
 * some.
 */
@NullMarked
package dev.saltus.pricers.fouriersampling.internal.terms;

import org.jspecify.annotations.NullMarked;
