/** What is asked of a loop: its requirements, its sampling, and studies of it. */
@NullMarked
package org.faultfunnel.model.job;

import org.jspecify.annotations.NullMarked;
