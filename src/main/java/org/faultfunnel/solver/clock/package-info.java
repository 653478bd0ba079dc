/** The sampled parts of a system in a run: ticks, delayed outputs and noise. */
@NullMarked
package org.faultfunnel.solver.clock;

import org.jspecify.annotations.NullMarked;
