/**
 * Internal. What stored runs show: verdicts, causes, distributions and the audit. It knows no
 * Spark.
 */
@NullMarked
package org.faultfunnel.analysis;

import org.jspecify.annotations.NullMarked;
