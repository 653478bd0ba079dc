/** What one run is given, and the events that may occur in it. */
@NullMarked
package org.faultfunnel.model.scenario;

import org.jspecify.annotations.NullMarked;
