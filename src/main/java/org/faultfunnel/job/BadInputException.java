package org.faultfunnel.job;

import com.google.errorprone.annotations.FormatMethod;
import org.jspecify.annotations.Nullable;

/** The user's mistake. The message gives file, line, value and remedy, and is shown as it is. */
public final class BadInputException extends IllegalArgumentException {

  public BadInputException(String message) {
    super(message);
  }

  @FormatMethod
  public BadInputException(String format, @Nullable Object... arguments) {
    super(format.formatted(arguments));
  }
}
