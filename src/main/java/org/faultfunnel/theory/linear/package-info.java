/** Internal. What follows from A, B, C and L: rank, relative degree, normal form and weight. */
@NullMarked
package org.faultfunnel.theory.linear;

import org.jspecify.annotations.NullMarked;
