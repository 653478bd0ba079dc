package org.faultfunnel.store.file;

import java.util.regex.Pattern;

/** Tells a URI from a local path, wherever a user may give either. */
public final class UriSyntax {
  /** One letter before the colon is a Windows drive. */
  private static final Pattern START = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/");

  private UriSyntax() {}

  /** One slash is enough: {@code hdfs:/x} is how Hadoop itself spells {@code hdfs:///x}. */
  public static boolean isUri(String location) {
    return START.matcher(location).lookingAt();
  }
}
