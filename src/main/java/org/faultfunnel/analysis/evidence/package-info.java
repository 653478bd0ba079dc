/**
 * One tally of every scenario that was simulated, by its set of faults. Verdicts, causes and the
 * table of single faults all read it, so they cannot contradict each other.
 */
@NullMarked
package org.faultfunnel.analysis.evidence;

import org.jspecify.annotations.NullMarked;
