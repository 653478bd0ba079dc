package org.faultfunnel.analysis;

import java.io.Serializable;
import org.faultfunnel.result.RunResult;

/**
 * A stored run that the report looks at more closely.
 *
 * @param why what singles it out
 */
public record ChosenRun(RunResult stored, String why) implements Serializable {}
