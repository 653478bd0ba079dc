/**
 * Internal. A plain second simulator that shares no equations with the kernel, for audits and
 * tests.
 */
@NullMarked
package org.faultfunnel.reference;

import org.jspecify.annotations.NullMarked;
