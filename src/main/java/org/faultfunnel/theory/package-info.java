/**
 * Internal. What follows from the linear model: relative degree, normal form, weight and
 * assumptions.
 */
@NullMarked
package org.faultfunnel.theory;

import org.jspecify.annotations.NullMarked;
