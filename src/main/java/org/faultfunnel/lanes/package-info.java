/** Internal. Compiles graphs to straight-line code that computes several scenarios side by side. */
@NullMarked
package org.faultfunnel.lanes;

import org.jspecify.annotations.NullMarked;
