/** Internal. What a real aircraft adds to the paper's ideal loop, as immutable values. */
@NullMarked
package org.faultfunnel.model.flight;

import org.jspecify.annotations.NullMarked;
