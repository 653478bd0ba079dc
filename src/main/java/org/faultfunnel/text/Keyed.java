package org.faultfunnel.text;

import java.util.Locale;

/** An enum whose constants have names in job files and results. */
public interface Keyed {
  String name();

  /** Such as {@code log-normal} for LOG_NORMAL. */
  default String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
