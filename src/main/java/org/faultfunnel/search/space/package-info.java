/** A job's scenarios as points of unit cubes, and the breeding of worse points from bad ones. */
@NullMarked
package org.faultfunnel.search.space;

import org.jspecify.annotations.NullMarked;
