package org.faultfunnel.store.file;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/** The Spark settings that the user gave. */
public final class SparkSettings {
  /** The launcher names conf/spark-defaults.conf in this system property. */
  private static final String DEFAULTS_FILE = "faultfunnel.sparkDefaults";

  private SparkSettings() {}

  /**
   * The defaults file, overridden by system properties, which is how spark-submit passes its own.
   */
  public static Map<String, String> given() {
    Properties properties = new Properties();
    String file = System.getProperty(DEFAULTS_FILE);
    if (file != null && Files.exists(Path.of(file))) {
      try (Reader reader = Files.newBufferedReader(Path.of(file))) {
        properties.load(reader);
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read " + file, e);
      }
    }
    properties.putAll(System.getProperties());
    Map<String, String> settings = new HashMap<>();
    for (String key : properties.stringPropertyNames()) {
      if (key.startsWith("spark.")) {
        settings.put(key, properties.getProperty(key).strip());
      }
    }
    return settings;
  }

  /** In its pod, Kubernetes submits the driver a second time, in client mode. */
  public static boolean isClusterDeployMode(Map<String, String> settings) {
    return "cluster".equals(settings.get("spark.submit.deployMode"))
        || "true".equals(settings.get("spark.kubernetes.submitInDriver"));
  }
}
