/**
 * Pricers, and what passes to and from them. A {@link Valuation} is the thing to be valued: model,
 * market and contract. A {@link Pricer} gets it in a {@link PricingRequest} and gives a {@link
 * Result}. A pricer that samples cuts its work into blocks for a {@link BlockExecutor}.
 *
 * <p>{@link Increments} are the laws of a valuation's steps. A {@link JobFeature} keeps a job from
 * components that are not {@link FeatureAware} of it.
 */
@NullMarked
package dev.saltus.api.pricing;

import org.jspecify.annotations.NullMarked;
