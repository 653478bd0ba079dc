/** Internal. Confidence bounds on what a campaign counted. */
@NullMarked
package org.faultfunnel.statistics;

import org.jspecify.annotations.NullMarked;
