/** Internal. The search for a job's worst scenario. It knows no Spark. */
@NullMarked
package org.faultfunnel.search;

import org.jspecify.annotations.NullMarked;
