package org.faultfunnel.model;

import java.io.Serializable;
import org.faultfunnel.expression.Expression;

/**
 * A name for an expression. Unlike a signal, it is not written out where it is used, since each may
 * use several before it.
 */
public record Definition(String name, Expression expression) implements Serializable {}
