package org.faultfunnel.store.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.faultfunnel.store.file.Location;
import org.jspecify.annotations.Nullable;

/** Streams chosen columns of one Parquet file, and checks each page against its checksum. */
public final class TableReader implements Closeable {
  private static final int BATCH_ROWS = 2048;

  /** Takes the next cells of the column at some place among the {@link #names}. */
  interface Decoder {
    ColumnCells read(int column, ColumnReader reader, int count);
  }

  private final Location location;
  private final ParquetFileReader file;
  private final MessageType schema;
  private final List<String> names;
  private List<ColumnReader> readers = List.of();
  private Decoder decoder = (column, reader, count) -> ColumnCells.read(reader, count);
  private Predicate<RunRange> groups = group -> true;
  private int nextGroup;
  private long nextGroupStart;
  private long leftInGroup;

  public TableReader(Location location, Predicate<String> wanted) throws IOException {
    this.location = location;
    try {
      var options =
          HadoopReadOptions.builder(location.configuration()).usePageChecksumVerification(true);
      file = ParquetFileReader.open(location.asParquetInput(), options.build());
    } catch (IOException | RuntimeException e) {
      throw unreadable(location, e);
    }
    List<Type> fields =
        file.getFileMetaData().getSchema().getFields().stream()
            .filter(field -> wanted.test(field.getName()))
            .toList();
    for (Type field : fields) {
      if (new MessageType("one", field).getColumns().size() != 1) {
        file.close();
        throw new IOException(
            location + ": column " + field.getName() + " is nested, but must hold single values.");
      }
    }
    requireCodecs();
    schema = new MessageType("wanted", fields);
    names = fields.stream().map(Type::getName).toList();
    file.setRequestedSchema(schema);
  }

  /** Parquet names more codecs than Hadoop and Spark bring. */
  private void requireCodecs() throws IOException {
    List<CompressionCodecName> codecs =
        file.getRowGroups().stream()
            .flatMap(group -> group.getColumns().stream())
            .map(ColumnChunkMetaData::getCodec)
            .distinct()
            .toList();
    for (CompressionCodecName codec : codecs) {
      if (codec != CompressionCodecName.UNCOMPRESSED
          && codec.getHadoopCompressionCodecClass() == null) {
        file.close();
        throw new IOException(
            "%s is compressed with %s, which cannot be read here. Save it with Snappy, Zstandard or gzip, as in to_parquet(path, compression='snappy')."
                .formatted(location, codec));
      }
    }
  }

  public List<String> names() {
    return names;
  }

  List<Type> fields() {
    return schema.getFields();
  }

  Map<String, String> metadata() {
    return file.getFileMetaData().getKeyValueMetaData();
  }

  /** For a file with other types than those of a results folder. */
  TableReader decodingWith(Decoder other) {
    decoder = other;
    return this;
  }

  public boolean hasBrokenSeal() {
    return FooterHashes.hasBrokenSeal(file.getFileMetaData());
  }

  /** That of the campaign which wrote the file. Release 0.1 wrote none. */
  public Optional<String> stamp() {
    return Optional.ofNullable(metadata().get(FooterHashes.STAMP));
  }

  public long rows() {
    return file.getRecordCount();
  }

  /** Skips the row groups that fail a test of their rows, which count from 0. */
  public TableReader onlyGroups(Predicate<RunRange> wanted) {
    groups = wanted;
    return this;
  }

  /** Closing the stream closes this reader. */
  public Stream<RowBatch> batches() {
    return Stream.generate(() -> Uncheck.get(this::next))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .onClose(this::close);
  }

  /**
   * Hands batches to the action until it has had at least this many rows, and closes the reader.
   */
  public void forEach(long rows, IOConsumer<RowBatch> action) throws IOException {
    try {
      for (long seen = 0; seen < rows; ) {
        RowBatch batch = next().orElse(null);
        if (batch == null) {
          break;
        }
        action.accept(batch);
        seen += batch.size();
      }
    } finally {
      close();
    }
  }

  public void forEach(IOConsumer<RowBatch> action) throws IOException {
    forEach(Long.MAX_VALUE, action);
  }

  private Optional<RowBatch> next() throws IOException {
    try {
      while (leftInGroup == 0) {
        PageReadStore group = readNextGroup();
        if (group == null) {
          return Optional.empty();
        }
        GroupConverter converter = new DummyRecordConverter(schema).getRootConverter();
        String writer = file.getFileMetaData().getCreatedBy();
        ColumnReadStore store = new ColumnReadStoreImpl(group, converter, schema, writer);
        readers = schema.getColumns().stream().map(store::getColumnReader).toList();
        leftInGroup = group.getRowCount();
      }
      int size = (int) Math.min(leftInGroup, BATCH_ROWS);
      leftInGroup -= size;
      ColumnCells[] cells = new ColumnCells[readers.size()];
      Arrays.setAll(cells, column -> decoder.read(column, readers.get(column), size));
      return Optional.of(new RowBatch(size, names, List.of(cells)));
    } catch (IOException | RuntimeException e) {
      throw unreadable(location, e);
    }
  }

  private @Nullable PageReadStore readNextGroup() throws IOException {
    while (nextGroup < file.getRowGroups().size()) {
      int group = nextGroup++;
      long start = nextGroupStart;
      nextGroupStart += file.getRowGroups().get(group).getRowCount();
      // Parquet refuses to read an empty group, which other programs may write.
      if (nextGroupStart != start && groups.test(new RunRange(start, nextGroupStart))) {
        return file.readRowGroup(group);
      }
    }
    return null;
  }

  @Override
  public void close() {
    Uncheck.run(file::close);
  }

  private static IOException unreadable(Location location, Exception cause) {
    return new IOException(location + " cannot be read as Parquet: " + cause.getMessage(), cause);
  }
}
