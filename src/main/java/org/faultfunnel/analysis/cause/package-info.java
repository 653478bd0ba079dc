/** Internal. Finds the minimal cut sets behind violations. */
@NullMarked
package org.faultfunnel.analysis.cause;

import org.jspecify.annotations.NullMarked;
