/**
 * Internal. Compiles a {@link org.faultfunnel.solver.DaeSystem} into a stiff integrator that runs
 * in vector lanes. It knows no aircraft and no controller.
 */
@NullMarked
package org.faultfunnel.solver;

import org.jspecify.annotations.NullMarked;
