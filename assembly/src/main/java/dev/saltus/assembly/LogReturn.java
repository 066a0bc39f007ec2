package dev.saltus.assembly;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.plugin.Spec;

/**
 * The law of one asset's log-return from today.
 *
 * @param model in job syntax
 * @param time in years
 * @param riskNeutral whether the law has been through the change of measure and has the market's
 *     forward; otherwise it is the model as given, with its own drift
 * @param law whose shift holds the whole drift
 */
public record LogReturn(Spec model, double time, boolean riskNeutral, CharacteristicFunction law) {}
