package org.faultfunnel.job;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/**
 * Bytes to text, for every file that users write. UTF-8, UTF-16 and UTF-32 are recognised with or
 * without a byte-order mark. A legacy code page is refused, since nothing says which one it is.
 */
public final class TextDecoding {
  private TextDecoding() {}

  /** The text without its byte-order mark. The location names the file in errors. */
  public static String decode(byte[] bytes, String location) {
    return Uncheck.get(() -> IOUtils.toString(reader(new ByteArrayInputStream(bytes), location)));
  }

  /** {@link #decode} as a stream: reading throws {@link BadInputException} at a bad byte. */
  public static Reader reader(InputStream stream, String location) throws IOException {
    InputStream input = new BufferedInputStream(stream);
    input.mark(4);
    String start = HexFormat.of().formatHex(input.readNBytes(4));
    input.reset();
    if (start.matches("504b0304|d0cf11e0|1f8b....")) {
      throw new BadInputException(
          location
              + ": this is a workbook or a compressed file, not text."
              + " Unpack it, or save it as text in UTF-8 (a table as CSV).");
    }
    if (start.matches("efbbbf.*|fffe.*|feff.*|0000feff")) {
      input.skipNBytes(start.matches("fffe0000|0000feff") ? 4 : start.startsWith("ef") ? 3 : 2);
    }
    return new StrictReader(input, charset(start).newDecoder(), location);
  }

  /** Without a mark, the zero bytes of a first ASCII character tell, as in YAML 1.2, 5.2. */
  private static Charset charset(String start) {
    if (start.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("feff.*|00.+")) {
      return StandardCharsets.UTF_16BE;
    }
    return start.matches("fffe.*|..00.*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }

  /** Unlike the JDK's reader, this one knows the line of a bad byte. */
  private static final class StrictReader extends Reader {
    private final InputStream input;
    private final CharsetDecoder decoder;
    private final String location;
    private final ByteBuffer bytes = ByteBuffer.allocate(8192).flip();
    private final CharBuffer decoded = CharBuffer.allocate(8192).flip();
    private boolean ended;
    private long line = 1;
    private char previous;

    StrictReader(InputStream input, CharsetDecoder decoder, String location) {
      this.input = input;
      this.decoder = decoder;
      this.location = location;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      while (!decoded.hasRemaining()) {
        if (ended) {
          return -1;
        }
        decodeMore();
      }
      int count = Math.min(length, decoded.remaining());
      decoded.get(buffer, offset, count);
      return count;
    }

    private void decodeMore() throws IOException {
      bytes.compact();
      int count = input.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
      CoderResult result = decoder.decode(bytes, decoded.clear(), ended);
      decoded.flip();
      for (int i = 0; i < decoded.limit(); i++) {
        countLine(decoded.get(i));
      }
      if (result.isError()) {
        throw refusal("the byte 0x%02X is not %s".formatted(bytes.get(), decoder.charset()));
      }
    }

    private void countLine(char character) {
      if (character == 0) {
        throw refusal("a zero byte stands here, so this is not text or it is damaged");
      }
      if (character == '\r' || (character == '\n' && previous != '\r')) {
        line++;
      }
      previous = character;
    }

    private BadInputException refusal(String problem) {
      return new BadInputException(
          "%s:%d: %s. Save the file as text in the encoding UTF-8.", location, line, problem);
    }

    @Override
    public void close() throws IOException {
      input.close();
    }
  }
}
