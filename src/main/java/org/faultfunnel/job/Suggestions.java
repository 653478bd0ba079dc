package org.faultfunnel.job;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds what a misspelt name was meant to be. */
public final class Suggestions {
  private static final int MOST_LISTED = 30;

  private Suggestions() {}

  /** The first of the nearest candidates, if it is near enough to be a slip. Case is ignored. */
  public static Optional<String> nearest(String name, Collection<String> candidates) {
    int allowed = (name.length() + 1) / 3;
    return candidates.stream()
        .filter(candidate -> Math.abs(candidate.length() - name.length()) <= allowed)
        .filter(candidate -> distance(name, candidate) <= allowed)
        .min(Comparator.comparingInt(candidate -> distance(name, candidate)));
  }

  /** " Did you mean 'x'?" with its leading space, or nothing. */
  static String didYouMean(String name, Collection<String> candidates) {
    return nearest(name, candidates).map(match -> " Did you mean '" + match + "'?").orElse("");
  }

  /** "unknown key 'x'. Did you mean 'y'? Allowed: y, z." for the kind "key". */
  public static String unknown(String kind, String name, Collection<String> allowed) {
    String listed = allowed.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    String more =
        allowed.size() > MOST_LISTED ? " and " + (allowed.size() - MOST_LISTED) + " more" : "";
    return "unknown %s '%s'.%s Allowed: %s%s."
        .formatted(
            kind, name, didYouMean(name, allowed), allowed.isEmpty() ? "none" : listed, more);
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String first, String second) {
    char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
    int[][] edits = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length][b.length];
  }
}
