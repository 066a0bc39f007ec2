package dev.saltus.api.payoff;

/**
 * A structure that a payoff has, in terms that pricers and controls understand. Traits refer to
 * dates by their index in the schedule. Plugins may declare traits of their own.
 */
public interface Trait {}
