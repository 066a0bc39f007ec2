/**
 * Europeans, geometric averages and exchange options. Each is a {@code SingleLevelContract}, which
 * {@code ContourScheme} and {@code CosScheme} value independently. A plain option also gets its
 * {@code ImpliedVolatility}.
 */
@NullMarked
package dev.saltus.pricers.fourier.internal.singlelevel;

import org.jspecify.annotations.NullMarked;
