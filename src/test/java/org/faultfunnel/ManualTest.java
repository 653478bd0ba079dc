package org.faultfunnel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever points into the manual, or out of it, must arrive. */
class ManualTest {
  private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
  private static final Pattern NAMED_PAGE = Pattern.compile("\\b(docs/[\\w-]+\\.md(#[\\w-]+)?)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @Test
  void everyRelativeLinkArrives() throws IOException {
    List<String> links = new ArrayList<>();
    for (Path page : files("README.md", "docs", "src/test")) {
      if (page.toString().endsWith(".md")) {
        for (String link : matches(RELATIVE_LINK, prose(page))) {
          links.add(link.startsWith("#") ? page + link : page.resolveSibling(link).toString());
        }
      }
    }
    assertAllArrive(links);
  }

  @Test
  void everyPageThatTheProductNamesExists() throws IOException {
    List<String> links = new ArrayList<>();
    for (Path file : files("src/main", "conf", "jobs", ".ci", "pom.xml", "faultfunnel")) {
      // Some of these files are binary, and Latin-1 decodes any bytes.
      links.addAll(matches(NAMED_PAGE, Files.readString(file, StandardCharsets.ISO_8859_1)));
    }
    assertAllArrive(links);
  }

  private static void assertAllArrive(List<String> links) {
    assertThat(links).isNotEmpty().allSatisfy(ManualTest::assertArrives);
  }

  private static void assertArrives(String link) throws IOException {
    String[] parts = link.split("#", 2);
    Path target = Path.of(parts[0]);
    assertThat(target).exists();
    if (parts.length == 2) {
      assertThat(matches(HEADING, prose(target)).stream().map(ManualTest::anchor))
          .contains(parts[1]);
    }
  }

  /** As GitHub makes it. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }

  /** Without its blocks of code, whose comments look like headings. */
  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```", "");
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static List<Path> files(String... roots) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String root : roots) {
      try (Stream<Path> tree = Files.walk(Path.of(root))) {
        tree.filter(Files::isRegularFile).forEach(files::add);
      }
    }
    return files;
  }
}
