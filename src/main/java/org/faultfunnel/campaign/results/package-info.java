/** From a campaign's stored runs to its findings, tables and verdict. */
@NullMarked
package org.faultfunnel.campaign.results;

import org.jspecify.annotations.NullMarked;
