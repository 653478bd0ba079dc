package org.faultfunnel.store.parquet;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.schema.MessageType;

/**
 * A hash of the columns' names and types, kept in the file's metadata. Parquet's checksums leave
 * them out, and one flipped bit there makes sound pages read as other numbers.
 */
final class SchemaSeal {
  private static final String KEY = "faultfunnel.schema";

  private SchemaSeal() {}

  static Map<String, String> of(MessageType schema) {
    return Map.of(KEY, hash(schema));
  }

  /** Format 1 allows a file without a seal. */
  static boolean isBroken(FileMetaData file) {
    String seal = file.getKeyValueMetaData().get(KEY);
    return seal != null && !seal.equals(hash(file.getSchema()));
  }

  private static String hash(MessageType schema) {
    return DigestUtils.sha256Hex(
        schema.getColumns().stream()
            .map(
                column ->
                    "%s %s %s %s"
                        .formatted(
                            String.join(".", column.getPath()),
                            column.getPrimitiveType().getPrimitiveTypeName().name(),
                            column.getMaxDefinitionLevel(),
                            column.getMaxRepetitionLevel()))
            .collect(joining("\n")));
  }
}
