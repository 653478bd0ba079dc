package org.faultfunnel.job.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The headings under which a scenario table may hold text. They are a closed list, since taking any
 * unknown heading for a label would let a misspelt fault column pass as a fault that never occurs.
 */
public final class LabelHeadings {
  private static final String SUBJECT = "(case|test|test_?case|scenario)";
  private static final String PREFIX = "((run|" + SUBJECT + ")_?)";
  private static final Pattern ID =
      Pattern.compile(
          SUBJECT
              + "|"
              + PREFIX
              + "?(id|identifier|name|label|title)|"
              + PREFIX
              + "(no|nr|number)");
  private static final Pattern NOTE =
      Pattern.compile(
          PREFIX + "?(desc|(description|note|comment|remark|tag|purpose|rationale|requirement)s?)");

  private LabelHeadings() {}

  /** Whether results name a label so. A job may have a parameter of that name instead. */
  public static boolean isLabel(String name) {
    return isId(name) || NOTE.matcher(name).matches();
  }

  /** Whether it tells the rows apart, unlike a note. */
  public static boolean isId(String name) {
    return ID.matcher(name).matches();
  }

  /** The name in results: {@code test_id} for "Test-ID". */
  static Optional<String> find(String heading) {
    String name =
        heading
            .toLowerCase(Locale.ROOT)
            .replace("(s)", "s")
            .replaceFirst("\\h*#$", " no")
            .replaceFirst("[.:]$", "")
            .replaceAll("[\\h\\v-]+", "_");
    return Optional.of(name).filter(LabelHeadings::isLabel);
  }
}
