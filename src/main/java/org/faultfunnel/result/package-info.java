/** Internal. A run's results, their columns, and the accuracy contract. */
@NullMarked
package org.faultfunnel.result;

import org.jspecify.annotations.NullMarked;
