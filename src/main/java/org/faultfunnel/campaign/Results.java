package org.faultfunnel.campaign;

import org.faultfunnel.model.Job;

/**
 * What a finished campaign showed.
 *
 * @param drawn false if the scenarios came from a user's table
 */
public record Results(Job job, boolean drawn, Summary summary, double simulationSeconds) {}
