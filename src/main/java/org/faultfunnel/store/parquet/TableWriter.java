package org.faultfunnel.store.parquet;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows as one Parquet file, in the encodings that every reader knows. There is no
 * compression: simulated doubles do not shrink.
 */
public final class TableWriter<T> extends ParquetWriter.Builder<T, TableWriter<T>> {
  /** What a task buffers, and a reader holds at a time. */
  private static final long ROW_GROUP_BYTES = 8 << 20;

  private final List<TableColumn<T>> columns;
  private final @Nullable String stamp;

  /** {@code stamp} is that of the file's campaign, if it has one. */
  public TableWriter(
      FSDataOutputStream output, List<TableColumn<T>> columns, @Nullable String stamp) {
    super(new StreamFile(output));
    this.columns = columns;
    this.stamp = stamp;
  }

  /** Leaves the stream open. */
  public void write(Iterator<T> rows) throws IOException {
    withConf(new Configuration(false))
        .withRowGroupSize(ROW_GROUP_BYTES)
        .withDictionaryEncoding(false);
    for (TableColumn<T> column : columns) {
      if (column.repetitive()) {
        withDictionaryEncoding(column.type().getName(), true);
      }
    }
    try (ParquetWriter<T> writer = build()) {
      while (rows.hasNext()) {
        writer.write(rows.next());
      }
    }
  }

  @Override
  protected TableWriter<T> self() {
    return this;
  }

  @Override
  @SuppressWarnings("deprecation") // Their successors are missing from Spark 3.5's Parquet.
  protected WriteSupport<T> getWriteSupport(Configuration unused) {
    return new WriteSupport<>() {
      private @Nullable RecordConsumer consumer;

      @Override
      public WriteContext init(Configuration configuration) {
        List<Type> types = columns.stream().<Type>map(TableColumn::type).toList();
        MessageType schema = new MessageType("faultfunnel", types);
        return new WriteContext(schema, FooterHashes.of(schema, stamp));
      }

      @Override
      public void prepareForWrite(RecordConsumer consumer) {
        this.consumer = consumer;
      }

      @Override
      public void write(T row) {
        RecordConsumer output = Objects.requireNonNull(consumer);
        output.startMessage();
        for (int index = 0; index < columns.size(); index++) {
          columns.get(index).cell().write(row, output, index);
        }
        output.endMessage();
      }
    };
  }

  /** An open stream, as Parquet wants it. */
  private static final class StreamFile extends PositionOutputStream implements OutputFile {
    private final FSDataOutputStream output;

    StreamFile(FSDataOutputStream output) {
      this.output = output;
    }

    @Override
    public void write(int oneByte) throws IOException {
      output.write(oneByte);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      output.write(bytes, offset, length);
    }

    @Override
    public long getPos() {
      return output.getPos();
    }

    @Override
    public PositionOutputStream create(long blockSizeHint) {
      return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return this;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
