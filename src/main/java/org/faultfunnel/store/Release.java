package org.faultfunnel.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** This build of faultfunnel. */
public final class Release {
  private Release() {}

  public static String version() {
    try (InputStream input =
        Objects.requireNonNull(Release.class.getResourceAsStream("version.txt"))) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
