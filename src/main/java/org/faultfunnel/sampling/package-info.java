/** Internal. From a run's index to its scenario. */
@NullMarked
package org.faultfunnel.sampling;

import org.jspecify.annotations.NullMarked;
