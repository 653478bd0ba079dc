package org.faultfunnel.job.yaml;

import java.text.Normalizer;
import java.util.Optional;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.Limit;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** YAML text to a tree of {@link YamlValue}s. No tag is ever turned into an object. */
public final class YamlFile {

  private YamlFile() {}

  /** The label stands in the mark of every node, which so knows its file. */
  private static LoadSettings settings(String location) {
    return LoadSettings.builder()
        .setLabel(location)
        .setSchema(new CoreSchema())
        .setAllowNonScalarKeys(true) // YamlSection refuses them, with their line.
        .setMaxAliasesForCollections(Limit.YAML_ALIASES.most)
        .setCodePointLimit(Integer.MAX_VALUE) // Limit refuses sooner, with a remedy.
        .build();
  }

  public static YamlValue parse(String written, String location) {
    Limit.YAML_CHARACTERS.check(written.length(), location);
    String text = normalized(written);
    try {
      new Parse(settings(location)).parseString(text).forEach(new StructureCheck(location)::add);
      Node root =
          new Compose(settings(location))
              .composeString(text)
              .orElseThrow(() -> new BadInputException(location + ":1: the file is empty."));
      return new YamlValue(location, line(root.getStartMark()), "", root);
    } catch (MarkedYamlEngineException e) {
      throw syntaxError(e, text, location);
    } catch (ReaderException e) {
      long line = (text.substring(0, text.indexOf(e.getCodePoint())) + "x").lines().count();
      throw new BadInputException(
          "%s:%s: the control character U+%04X is not allowed; delete it.",
          location, line, e.getCodePoint());
    } catch (YamlEngineException e) {
      throw new BadInputException(location + ": cannot be read as YAML: " + e.getMessage());
    }
  }

  /** Pasted text has no-break spaces and split accents, which look like the ordinary ones. */
  static String normalized(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("[\\u00a0\\u202f]", " ");
  }

  /** Counted from 1. */
  static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }

  private static String advice(String source) {
    if (source.startsWith("```")) {
      return "Delete the Markdown fences around the YAML.";
    }
    return source.contains("\t")
        ? "Use spaces, not tabs."
        : "Check the indentation and the brackets, and put text that holds ': ' in quotes.";
  }

  private static BadInputException syntaxError(
      MarkedYamlEngineException error, String text, String location) {
    int line = line(error.getProblemMark());
    String source = text.lines().skip(line - 1L).findFirst().orElse("");
    String context =
        error.getContextMark().isEmpty() || error.getContext() == null
            ? ""
            : " (%s from line %s)".formatted(error.getContext(), line(error.getContextMark()));
    String quote = YamlValue.shorten(source.strip());
    return new BadInputException(
        "%s:%s: not valid YAML at '%s': %s%s. %s",
        location, line, quote, error.getProblem(), context, advice(source));
  }
}
