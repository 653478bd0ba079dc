/**
 * The stability of the nominal loop, from its linearisation: the gains and delays that it bears.
 */
@NullMarked
package org.faultfunnel.stability;

import org.jspecify.annotations.NullMarked;
