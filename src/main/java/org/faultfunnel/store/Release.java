package org.faultfunnel.store;

import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** This build of faultfunnel. */
public final class Release {
  private Release() {}

  public static String version() {
    URL file = Objects.requireNonNull(Release.class.getResource("version.txt"));
    return Uncheck.get(() -> IOUtils.toString(file, StandardCharsets.UTF_8)).strip();
  }
}
