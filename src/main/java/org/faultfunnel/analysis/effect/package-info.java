/** Internal. What faults and drawn values do to the results. */
@NullMarked
package org.faultfunnel.analysis.effect;

import org.jspecify.annotations.NullMarked;
