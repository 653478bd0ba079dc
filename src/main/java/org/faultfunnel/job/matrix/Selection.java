package org.faultfunnel.job.matrix;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.yaml.YamlValue;

/** Rows or columns chosen as in MATLAB: counted from 1, with ranges such as 2:5. */
final class Selection {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?::(\\d{1,9}))?");

  private Selection() {}

  /** The chosen indices in the order written, counted from 0. */
  static List<Integer> read(YamlValue value, int size, String description) {
    String what = "numbers from 1 to %s, to fit %s, or ranges such as 1:%s";
    String expected = what.formatted(size, description, size);
    Set<Integer> chosen = new LinkedHashSet<>();
    for (YamlValue item : value.oneOrMore(expected)) {
      String text = item.text(expected).replaceAll("[\\[\\],]", " ").strip();
      for (String part : text.split("\\s+", -1)) {
        Matcher range = RANGE.matcher(part);
        if (!range.matches()) {
          throw item.expected(expected);
        }
        int first = Integer.parseInt(range.group(1));
        int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
        if (first < 1 || last < first || last > size) {
          throw item.expected(expected);
        }
        for (int index = first; index <= last; index++) {
          if (!chosen.add(index - 1)) {
            throw item.refuse(index + " is selected twice; keep one.");
          }
          Limit.STATES.check(chosen.size(), item.position());
        }
      }
    }
    return List.copyOf(chosen);
  }
}
