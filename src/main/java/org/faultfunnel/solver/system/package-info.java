/** What a solver is given: a system's equations, clocks and watched signals, as graph nodes. */
@NullMarked
package org.faultfunnel.solver.system;

import org.jspecify.annotations.NullMarked;
