/** Internal. Plant, faults and controller as immutable values, and the closed loop as a graph. */
@NullMarked
package org.faultfunnel.model;

import org.jspecify.annotations.NullMarked;
