/** Internal. Assembles a loop into a system for the solver, and reads its results. */
@NullMarked
package org.faultfunnel.simulation;

import org.jspecify.annotations.NullMarked;
