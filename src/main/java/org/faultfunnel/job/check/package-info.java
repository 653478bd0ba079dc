/** Checks of a design that was read without a mistake. */
@NullMarked
package org.faultfunnel.job.check;

import org.jspecify.annotations.NullMarked;
