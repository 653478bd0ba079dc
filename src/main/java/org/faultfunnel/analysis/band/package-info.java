/** Percentile bands of a campaign's signals over time, from a sample that is simulated again. */
@NullMarked
package org.faultfunnel.analysis.band;

import org.jspecify.annotations.NullMarked;
