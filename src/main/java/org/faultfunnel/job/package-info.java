/** Internal. What all readers of users' files share: access, decoding, limits and errors. */
@NullMarked
package org.faultfunnel.job;

import org.jspecify.annotations.NullMarked;
