/** From a study file to its cases. */
@NullMarked
package org.faultfunnel.job.study;

import org.jspecify.annotations.NullMarked;
