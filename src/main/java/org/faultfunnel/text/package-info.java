/** Internal. How numbers and keys are written. */
@NullMarked
package org.faultfunnel.text;

import org.jspecify.annotations.NullMarked;
