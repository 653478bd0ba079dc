package org.faultfunnel.sampling;

import java.io.Serializable;
import java.util.BitSet;

/**
 * The runs in which, of the uncertain events, those in {@code given} occur, and {@code more} others
 * of those from rank {@code from} on. Events are ranked by falling probability.
 *
 * @param given indices of events, the certain ones included
 * @param order how many uncertain events occur
 * @param orMore whether {@code more} and {@code order} are only lower limits
 * @param settled whether all its runs are the same
 */
public record Stratum(
    BitSet given,
    int from,
    int more,
    int order,
    boolean orMore,
    double probability,
    boolean settled)
    implements Serializable {}
