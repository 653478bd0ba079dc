/** What works on a campaign: Spark, or this JVM's threads. */
@NullMarked
package org.faultfunnel.campaign.tasks;

import org.jspecify.annotations.NullMarked;
