package org.faultfunnel.job;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Files on this machine. */
final class LocalFiles implements InputFiles {
  @Override
  public byte[] read(String location) {
    Path path = path(location);
    if (Files.isDirectory(path)) {
      throw new BadInputException(location + ": this is a folder; name a file in it.");
    }
    try (InputStream input = Files.newInputStream(path)) {
      return InputFiles.readAll(input, location);
    } catch (NoSuchFileException e) {
      throw new BadInputException(
          location + ": there is no such file." + Suggestions.didYouMean(name(path), beside(path)));
    } catch (AccessDeniedException e) {
      throw new BadInputException(location + ": you have no permission to read this file.");
    } catch (IOException e) {
      throw new BadInputException(location + ": cannot be read: " + e.getMessage());
    }
  }

  /** Not normalised: beyond a symbolic link, dropping ".." would lead to another file. */
  @Override
  public String resolve(String base, String relative) {
    return path(base).resolveSibling(path(relative)).toString();
  }

  private static Path path(String location) {
    try {
      return Path.of(location);
    } catch (InvalidPathException e) {
      throw new BadInputException(location + ": this is not a path: " + e.getReason() + ".");
    }
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  private static List<String> beside(Path path) {
    try (Stream<Path> files = Files.list(path.resolveSibling("."))) {
      return files.map(LocalFiles::name).sorted().toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}
