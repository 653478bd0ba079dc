package org.faultfunnel.theory.linear;

/** The model has no strict relative degree. The message gives the cause and a remedy. */
public final class NoRelativeDegreeException extends RuntimeException {

  NoRelativeDegreeException(String message) {
    super(message);
  }
}
