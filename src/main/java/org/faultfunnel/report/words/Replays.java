package org.faultfunnel.report.words;

import java.util.regex.Pattern;
import org.faultfunnel.store.file.UriSyntax;

/**
 * The commands by which a page replays the runs of one results folder, for a POSIX shell. A local
 * folder is named relative to the page, since both may be moved. The page's script completes that.
 */
public record Replays(String folder, boolean isRelative) {
  private static final Pattern SHELL_WORD = Pattern.compile("[\\w./:@%+,-]+");

  /** One line: {@code faultfunnel replay}, the folder, and the arguments. */
  public record Command(Replays of, String arguments) {}

  /**
   * For a page that lies elsewhere, such as a study's.
   *
   * @param location as the user named the folder
   * @param fromPage the way to it from the page's own folder
   */
  public static Replays of(String location, String fromPage) {
    boolean isRemote = UriSyntax.isUri(location) && !location.startsWith("file:");
    return new Replays(isRemote ? location : fromPage, !isRemote);
  }

  /** For the page that lies in the folder. */
  public static Replays of(String location) {
    return of(location, ".");
  }

  public Command run(long run) {
    return new Command(this, "--run " + run);
  }

  /** The name is empty for the scenario with no fault. */
  public Command singleFault(String name) {
    return new Command(this, name.isEmpty() ? "--no-fault" : "--single-fault " + shellWord(name));
  }

  public String quotedFolder() {
    return shellWord(folder);
  }

  private static String shellWord(String text) {
    return SHELL_WORD.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
