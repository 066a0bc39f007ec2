package dev.saltus.api.pricing;

import java.io.Serializable;

/**
 * A run of consecutive points of one stream: the unit of work that gives the same bits anywhere.
 *
 * @param stream the number of the stream, of either sign
 * @param first the index of the first point
 * @param count how many points
 */
public record Block(int stream, long first, int count) implements Serializable {}
