package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.plugin.Component;
import java.util.List;

/**
 * The controls that are subtracted from one basket.
 *
 * @param basket that offers them
 * @param kept their numbers in it
 * @param coefficients one for each
 */
public record ControlTerm(
    Component<ControlBasket> basket, List<Integer> kept, List<Double> coefficients) {}
