/**
 * One term of a price under a model. A {@code PriceTerm} is the mean of a kernel of a few {@code
 * LogLevel}s. With their {@code JointLaw} it is a {@code ParsevalIntegral}, which exists in a
 * {@code DampingRegion} and varies least near its {@code SaddlePoint}.
 */
@NullMarked
package dev.saltus.pricers.fouriersampling.internal.integral;

import org.jspecify.annotations.NullMarked;
