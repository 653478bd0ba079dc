/** Internal. Runs a campaign on Spark, and has its runs analysed. */
@NullMarked
package org.faultfunnel.campaign;

import org.jspecify.annotations.NullMarked;
