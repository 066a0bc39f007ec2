package dev.saltus.api.clock;

import dev.saltus.api.Experimental;

/**
 * How a clock's rate and noise move, for a Brownian motion Z and a sum J of exponential jumps:
 *
 * <pre>dv = (inflow − reversion × v) dt + volatility √v dZ + dJ,   dM = noise √v dZ + dJ.</pre>
 *
 * <p>So f(t, v) = E[exp(aI + kM) f(0, v′) | v] solves
 *
 * <pre>
 * ∂f/∂t = (a + k² noise²/2) v f + (inflow + (k noise volatility − reversion) v) f′
 *         + volatility² v f″/2 + jumpRate E[exp(kY) f(v + Y) − f(v)],</pre>
 *
 * where Y is one jump.
 *
 * @param inflow the drift of v at 0
 * @param reversion its speed of mean reversion a year
 * @param volatility the multiple of √v dZ in v
 * @param noise the multiple of √v dZ in M
 * @param jumpRate the mean number of jumps a year
 * @param meanJump the mean of Y
 */
@Experimental
public record RateGenerator(
    double inflow,
    double reversion,
    double volatility,
    double noise,
    double jumpRate,
    double meanJump) {}
