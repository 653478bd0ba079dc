/** Internal. Decides for each simulated run whether the paper's theorem covers it. */
@NullMarked
package org.faultfunnel.guarantee;

import org.jspecify.annotations.NullMarked;
