/** The job that the command new writes for a model. */
@NullMarked
package org.faultfunnel.job.start;

import org.jspecify.annotations.NullMarked;
