package org.faultfunnel.store.parquet;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/**
 * The two hashes in a Parquet file's metadata. The stamp is that of the campaign which wrote the
 * file. The seal covers the columns' names and types, which Parquet's checksums leave out, although
 * one flipped bit there makes sound pages read as other numbers.
 */
final class FooterHashes {
  static final String STAMP = "faultfunnel.stamp";
  private static final String SEAL = "faultfunnel.schema";

  private FooterHashes() {}

  static Map<String, String> of(MessageType schema, @Nullable String stamp) {
    // Not Map.of, whose order changes from one JVM to the next.
    Map<String, String> hashes = new HashMap<>(Map.of(SEAL, hash(schema)));
    if (stamp != null) {
      hashes.put(STAMP, stamp);
    }
    return hashes;
  }

  /** Format 1 allows a file without a seal. */
  static boolean hasBrokenSeal(FileMetaData file) {
    String seal = file.getKeyValueMetaData().get(SEAL);
    return seal != null && !seal.equals(hash(file.getSchema()));
  }

  private static String hash(MessageType schema) {
    StringJoiner lines = new StringJoiner("\n");
    for (ColumnDescriptor column : schema.getColumns()) {
      String path = String.join(".", column.getPath());
      String type = column.getPrimitiveType().getPrimitiveTypeName().name();
      String levels = column.getMaxDefinitionLevel() + " " + column.getMaxRepetitionLevel();
      lines.add(path + " " + type + " " + levels);
    }
    return DigestUtils.sha256Hex(lines.toString());
  }
}
