/** Internal. What all analyses share: stored runs, and scans over them. */
@NullMarked
package org.faultfunnel.analysis;

import org.jspecify.annotations.NullMarked;
