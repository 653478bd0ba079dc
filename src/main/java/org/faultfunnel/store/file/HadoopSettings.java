package org.faultfunnel.store.file;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;

/** Where the settings of a URI's file system come from. A local path never asks for them. */
public interface HadoopSettings {
  /** Hadoop's site files, and the spark.hadoop settings, which are known before Spark starts. */
  HadoopSettings SITE = HadoopSettings::ofSite;

  Map<String, String> read();

  /** Those of a configuration, such as a Spark session's, over those of the site. */
  static HadoopSettings of(Supplier<Configuration> configuration) {
    return () -> {
      Map<String, String> settings = ofSite();
      copy(configuration.get(), settings);
      return settings;
    };
  }

  private static Map<String, String> ofSite() {
    String prefix = "spark.hadoop.";
    Map<String, String> settings = new HashMap<>();
    Configuration site = new Configuration();
    site.addResource("hdfs-site.xml");
    copy(site, settings);
    for (Map.Entry<String, String> given : SparkSettings.given().entrySet()) {
      if (given.getKey().startsWith(prefix)) {
        settings.put(given.getKey().substring(prefix.length()), given.getValue());
      }
    }
    return settings;
  }

  private static void copy(Configuration from, Map<String, String> to) {
    from.forEach(entry -> to.put(entry.getKey(), entry.getValue()));
  }
}
