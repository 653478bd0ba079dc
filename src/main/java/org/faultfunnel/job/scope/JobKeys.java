package org.faultfunnel.job.scope;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words of a job file that its readers and writers must spell alike. */
public final class JobKeys {
  public static final int FORMAT = 1;
  public static final String CUSTOM = "custom";
  public static final String VALUE = "value";
  public static final String NOMINAL = "nominal";
  public static final String BREAKPOINTS = "breakpoints";
  public static final List<String> OF_TWO = List.of("row-breakpoints", "column-breakpoints");
  public static final String VALUES = "values";

  private JobKeys() {}

  /** Of a fault. */
  public static String defaultName(@Nullable String cause, String target, String type) {
    return (cause == null ? "" : cause + "_") + target + "_" + type;
  }
}
