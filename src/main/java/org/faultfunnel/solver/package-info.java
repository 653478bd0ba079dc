/** Internal. Compiles a system of equations into a stiff integrator that runs in vector lanes. */
@NullMarked
package org.faultfunnel.solver;

import org.jspecify.annotations.NullMarked;
