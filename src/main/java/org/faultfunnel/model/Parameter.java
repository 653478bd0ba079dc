package org.faultfunnel.model;

import java.io.Serializable;

/** A named quantity that expressions may use. The controller is designed at its nominal value. */
public record Parameter(String name, Quantity quantity, double nominal) implements Serializable {}
