package org.faultfunnel.job;

/** The user's mistake. The message gives file, line, value and remedy, and is shown as it is. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }
}
