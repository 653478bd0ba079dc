/** The names that a job's expressions may use, and what they stand for. */
@NullMarked
package org.faultfunnel.job.scope;

import org.jspecify.annotations.NullMarked;
