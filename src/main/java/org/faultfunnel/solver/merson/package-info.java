/** The explicit step. */
@NullMarked
package org.faultfunnel.solver.merson;

import org.jspecify.annotations.NullMarked;
