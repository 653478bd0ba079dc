/** From a validated job to its text, and to the differences of two. */
@NullMarked
package org.faultfunnel.job.writer;

import org.jspecify.annotations.NullMarked;
