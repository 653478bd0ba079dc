/**
 * Internal. Compiles the closed loop into a stiff integrator that runs scenarios in vector lanes.
 */
@NullMarked
package org.faultfunnel.kernel;

import org.jspecify.annotations.NullMarked;
