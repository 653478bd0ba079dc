/** Internal. The theorem's conditions, for each run's verdict and for {@code check}. */
@NullMarked
package org.faultfunnel.theory;

import org.jspecify.annotations.NullMarked;
