package dev.saltus.benchmarks.validation;

import dev.saltus.api.pricing.Estimate;

/**
 * A second value for a price or a Greek, with an error of its own.
 *
 * @param source where it comes from
 */
record Opinion(String source, Estimate estimate) {}
