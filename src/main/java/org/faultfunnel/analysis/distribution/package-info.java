/** Internal. Histograms of the results, and the convergence of the estimate. */
@NullMarked
package org.faultfunnel.analysis.distribution;

import org.jspecify.annotations.NullMarked;
