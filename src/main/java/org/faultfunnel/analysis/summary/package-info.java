/** Internal. Counts of outcomes, and quantiles of the results. */
@NullMarked
package org.faultfunnel.analysis.summary;

import org.jspecify.annotations.NullMarked;
