/** The implicit step, and its linear algebra. */
@NullMarked
package org.faultfunnel.solver.radau;

import org.jspecify.annotations.NullMarked;
