package org.faultfunnel.store.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.hadoop.fs.Path;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.job.study.StudyReader;
import org.faultfunnel.job.yaml.Assignment;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Study;

/** A job and the files that it names: local, on a Hadoop file system, or shipped with --files. */
public final class JobFiles {
  private JobFiles() {}

  /**
   * Reads the job at a path or URI.
   *
   * @throws BadInputException if it is missing, cannot be read or has a mistake
   */
  public static Job read(String location) {
    return read(location, HadoopSettings.SITE);
  }

  /** With some of the file's values replaced. */
  public static Job read(String location, List<Assignment> assignments) {
    return read(
        location,
        ShippedFiles.given(),
        HadoopSettings.SITE,
        (found, files) -> JobReader.read(found, files, assignments));
  }

  public static Study readStudy(String location) {
    return read(location, ShippedFiles.given(), HadoopSettings.SITE, StudyReader::read);
  }

  public static Job read(String location, HadoopSettings hadoop) {
    return read(location, ShippedFiles.given(), hadoop);
  }

  static Job read(String location, ShippedFiles shipped, HadoopSettings hadoop) {
    return read(location, shipped, hadoop, JobReader::read);
  }

  private static <T> T read(
      String location,
      ShippedFiles shipped,
      HadoopSettings hadoop,
      BiFunction<String, InputFiles, T> reader) {
    return reader.apply(
        shipped.locate(location, hadoop), new AnyFiles(shipped, hadoop, new HashMap<>()));
  }

  /** {@code standsFor} gets, for each shipped file in use, the location that it stands for. */
  private record AnyFiles(
      ShippedFiles shipped, HadoopSettings hadoop, Map<String, String> standsFor)
      implements InputFiles {
    @Override
    public byte[] read(String name) {
      if (!UriSyntax.isUri(name)) {
        return LOCAL.read(name);
      }
      try {
        Location location = Location.of(name, hadoop);
        if (!location.exists()) {
          throw new BadInputException(name + ": there is no such file.");
        }
        if (location.isFolder()) {
          throw new BadInputException(name + ": this is a folder; name a file in it.");
        }
        try (InputStream input = location.open()) {
          return InputFiles.readAll(input, name);
        }
      } catch (IOException e) {
        throw new BadInputException(name + ": cannot be read: " + e.getMessage());
      }
    }

    @Override
    public String resolve(String base, String relative) {
      String named = beside(base, relative);
      String found = shipped.locate(named, hadoop);
      if (!found.equals(named)) {
        String earlier = standsFor.putIfAbsent(found, named);
        if (earlier != null && !earlier.equals(named)) {
          throw new BadInputException(
              "%s and %s have one name, so --files cannot ship both. Rename one."
                  .formatted(earlier, named));
        }
      }
      return found;
    }

    private static String beside(String base, String relative) {
      if (UriSyntax.isUri(relative)) {
        return relative;
      }
      if (!UriSyntax.isUri(base)) {
        return LOCAL.resolve(base, relative);
      }
      // Without "./", Hadoop takes what precedes a colon for a scheme.
      Path path = new Path(null, null, relative.startsWith("/") ? relative : "./" + relative);
      return new Path(new Path(base).getParent(), path).toString();
    }
  }
}
