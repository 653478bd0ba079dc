/** Internal. Compiles a system into an integrator, and takes runs through it in vector lanes. */
@NullMarked
package org.faultfunnel.solver;

import org.jspecify.annotations.NullMarked;
