/** The campaigns of a study, and their comparison. */
@NullMarked
package org.faultfunnel.campaign.study;

import org.jspecify.annotations.NullMarked;
