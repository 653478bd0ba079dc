package org.faultfunnel.store.file;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;

/** The files of spark-submit's --files. They lose their folders, so they go by their base names. */
public final class ShippedFiles {
  private static final List<String> LISTS = List.of("spark.files", "spark.yarn.dist.files");

  private final Map<String, String> byName = new HashMap<>();

  ShippedFiles(Map<String, String> settings, File workingFolder) {
    boolean copied = SparkSettings.isClusterDeployMode(settings);
    for (String list : LISTS) {
      for (String entry : settings.getOrDefault(list, "").split(",", -1)) {
        if (!entry.isBlank()) {
          URI uri = uri(entry.strip());
          String name = uri.getFragment() != null ? uri.getFragment() : baseName(uri.getPath());
          // YARN and Kubernetes copy it to the driver. A standalone cluster leaves it in place.
          File copy = new File(workingFolder, name);
          byName.put(name, copied && copy.exists() ? copy.getPath() : source(uri));
        }
      }
    }
  }

  public static ShippedFiles given() {
    return new ShippedFiles(SparkSettings.given(), new File("").getAbsoluteFile());
  }

  /** The location itself, unless nothing is there and a file of its name was shipped. */
  public String locate(String location, HadoopSettings hadoop) {
    String shipped = byName.get(baseName(location));
    return shipped == null || mayExist(location, hadoop) ? location : shipped;
  }

  private static boolean mayExist(String location, HadoopSettings hadoop) {
    try {
      return Location.of(location, hadoop).exists();
    } catch (IOException e) {
      return true; // Reading it will report the failure.
    }
  }

  private static URI uri(String entry) {
    try {
      URI uri = new URI(entry);
      return uri.isOpaque() ? new File(entry).toURI() : uri;
    } catch (URISyntaxException e) { // As Spark does, take it for a path.
      return new File(entry).toURI();
    }
  }

  /** Spark's scheme "local" is for a file that each machine has. */
  private static String source(URI uri) {
    String scheme = uri.getScheme();
    return scheme == null || scheme.equals("file") || scheme.equals("local")
        ? uri.getPath()
        : new Path(scheme, uri.getAuthority(), uri.getPath()).toString();
  }

  private static String baseName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
