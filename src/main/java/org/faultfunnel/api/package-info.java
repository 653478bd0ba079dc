/**
 * The supported Java API, which later releases keep working. Every other package is internal. Bad
 * input throws an {@link IllegalArgumentException} with file, line, value and remedy; a failing
 * file system throws an {@link java.io.IOException}.
 */
@NullMarked
package org.faultfunnel.api;

import org.jspecify.annotations.NullMarked;
