/**
 * Internal. The theorem's conditions, as a verdict on each run and as the findings of {@code
 * check}.
 */
@NullMarked
package org.faultfunnel.theory;

import org.jspecify.annotations.NullMarked;
