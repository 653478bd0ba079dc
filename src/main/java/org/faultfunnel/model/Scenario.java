package org.faultfunnel.model;

import java.io.Serializable;

/**
 * What one run is given.
 *
 * @param values one for each column of the {@link ScenarioLayout}; NaN in all the fields of a fault
 *     that does not occur
 * @param weight the likelihood ratio, 1 in plain sampling
 */
@SuppressWarnings("ArrayRecordComponent") // Made millions of times, and never compared.
public record Scenario(long run, double[] values, double weight) implements Serializable {}
