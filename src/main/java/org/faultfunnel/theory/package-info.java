/** What follows from the linear model: its relative degree and the weight matrix. */
@NullMarked
package org.faultfunnel.theory;

import org.jspecify.annotations.NullMarked;
