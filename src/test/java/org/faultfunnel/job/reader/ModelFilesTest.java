package org.faultfunnel.job.reader;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.matrix.CsvMatrix;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.job.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every form of a matrix gives the job that lists give. The MAT files come from make.py. */
class ModelFilesTest {
  private static final String A = "[[0, 1], [-0.1, -0.3333333333333333]]";
  private static final String B = "[[0, 0], [1, 200]]";
  private static final String C = "[[1, 0]]";
  private static final String BIG_A = "{file: v7.mat, variable: big.A, rows: [4, 2], columns: 4 2}";
  private static final String BIG_C = "{file: v7.mat, variable: big.C, rows: 2, columns: [4, 2]}";

  private final Map<String, byte[]> written = new HashMap<>();

  /** Its locations are no paths, so nothing can read round it. */
  private final InputFiles store =
      new InputFiles() {
        @Override
        public byte[] read(String location) {
          String name = location.substring("store:".length());
          byte[] content = written.get(name);
          return content == null ? saved(name) : content;
        }

        @Override
        public String resolve(String base, String relative) {
          return "store:" + relative;
        }
      };

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v5.mat                           | ss.mat                          | ss.mat
          {file: v7.mat, variable: sys.A}  | {file: v7.mat, variable: sys.B} | {file: v7.mat, variable: sys.C}
          {file: v7.mat, variable: sparse} | {file: v7.mat, variable: bytes} | {file: v7.mat, variable: flags}\\n  D: 0
          {file: v5.mat, rows: "1:2"}      | [0 0; 1 200]                    | [1 0]\\n  D: [0 0]
          "[0, 1; -.1 -1/3];"              | [0, 0; 1, 2e+2;]                | "[ 1 , 0 ]"
          "[0 3 - 2; -0.1 -1 / 3]"         | "[0 0\\u000A +1 200 % a ] ...\\u000A]" | "[1 ... more\\u000A 0]"
          """)
  void everyFormGivesTheSameNumbers(String a, String b, String c) {
    assertThat(numbers(read(a, b, c.replace("\\n", "\n")))).isEqualTo(numbers(read(A, B, C)));
  }

  @Test
  void aPartOfALargerModelIsStoredWithoutItsFile() {
    Job job = read(BIG_A, "{file: v7.mat, variable: big.B, rows: [4, 2], columns: [1, 3]}", BIG_C);
    assertThat(job).isEqualTo(read(A, B, C)).isEqualTo(JobReader.parse(JobWriter.toYaml(job)));
  }

  @Test
  void singlesAreWidenedExactly() {
    assertThat(numbers(read("{file: v7.mat, variable: single}", B, C))[0][1])
        .containsExactly(-0.1f, -1f / 3);
  }

  @Test
  void literalsHoldExpressionsAndServeAsWeightAndMixing() {
    assertThat(
            JobReader.parse(
                SampleJobs.cart(
                    "[[0, 1], [0, -drag]]", "'[0 1; max(drag, 1) -drag - 2 * (1 -drag)]'",
                    "pseudoinverse", "[1; 2]",
                    "sampling:", "mixing: '[1 0; step(1, 2) 1]'\nsampling:")))
        .isEqualTo(
            JobReader.parse(
                SampleJobs.cart(
                    "[[0, 1], [0, -drag]]", "[[0, 1], ['max(drag, 1)', -drag-2*(1-drag)]]",
                    "pseudoinverse", "[[1], [2]]",
                    "sampling:", "mixing: [[1, 0], ['step(1, 2)', 1]]\nsampling:")));
  }

  @Test
  void csvAsPeopleSaveIt() {
    for (String text :
        new String[] {
          "0,1\n-1.5,-2e-3",
          "\ufeff0;1;\r\n-1,5;−2,0E-03;\r\n;;\r\n",
          "   0.0000000e+00   1.0000000e+00\n  -1.5000000e+00  -2.0000000e-03\n",
          "# A\n0\t1\t\n\n-1,5\t-0,002\t\n",
          "0 1\n-1,5 -0,002",
          "\"0\", \"1\"\n-1.5 ,\t-0.002"
        }) {
      for (byte[] bytes :
          new byte[][] {text.getBytes(UTF_8), text.replace("\ufeff", "").getBytes(UTF_16)}) {
        written.put("a.csv", bytes);
        assertThat(read("a.csv", B, C)).as(text).isEqualTo(read("[[0, 1], [-1.5, -0.002]]", B, C));
      }
    }
    assertThat(CsvMatrix.read("0\n1,5\n", "b.csv", true, false).entries().at(1, 0)).isEqualTo(1.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.csv | x,v\\n0,1\\n2,3          | a.csv:1: column 1 is 'x'
          a.csv | ,0,1\\n0,0,1\\n1,2,3     | no header or row labels
          a.csv | 0,1\\n2                  | a.csv:2: this row has 1 entries
          a.csv | 0,1\\nNaN,3              | a.csv:2: column 1 is 'NaN'
          a.csv | 0,1\\n2,1e999            | 1e999
          a.csv | 0;1.000\\n2,5;3          | one decimal mark
          a.csv | 0,1,2\\n3,4,5            | is 2×3 and gives 3 columns
          a.csv | ``                       | no numbers
          a.txt | # Created by Octave 9\\n | Octave's text format
          a.mat | # Created by Octave 9\\n | Octave's text format. In MATLAB or Octave, save it
          a.mat | MATLAB 7.0, HDF5 schema  | version 7.3 (HDF5)
          a.mat | MATLAB 7.3 MAT-file      | version 7.3 (HDF5). In MATLAB or Octave, save it
          """)
  void aBadFileIsNamed(String name, String text, String cause) {
    written.put(name, text.replace("\\n", "\n").getBytes(UTF_8));
    assertRefused(name, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          v4.mat                            | not a MAT file of version 5 to 7
          {file: v7.mat, variable: sparce}  | Did you mean 'sparse'?
          {file: v7.mat, variable: sys.a}   | Did you mean 'sys.A'?
          {file: v7.mat, variable: sys}     | is a struct; name one of its fields (A, B, C, D)
          {file: v7.mat, variable: plant.A} | ssdata(plant)
          {file: ss.mat, variable: sys}     | ssdata(sys)
          {file: ss.mat, variable: sys.A}   | ssdata(sys)
          {file: v7.mat, variable: complex} | complex(2,1) is complex
          {file: v7.mat, variable: cube}    | not a matrix
          {file: v7.mat, variable: note}    | is text, not a matrix
          {file: v7.mat, variable: big.A}   | is 4×4 and gives 4 rows, but 2 are needed
          {file: v7.mat, variable: big.A, rows: "1:2", columns: "1:2"} | big.A(1,1) is NaN
          {file: v5.mat, rows: [0, 1]}      | numbers from 1 to 2
          {file: v5.mat, rows: [2, 3]}      | numbers from 1 to 2
          {file: v5.mat, rows: [1, 1]}      | selected twice
          "[0 1; 1 - 2]"                    | the number of entries is 1, but must be 2
          "[0 1; 2 3]'"                     | transpose
          "[0,,1; 2 3]"                     | lacks an entry
          "[0 1; 2 2^3^2]"                  | from the left
          "[0 1; 2 3i]"                     | '3i'
          """)
  void aBadChoiceIsNamed(String a, String cause) {
    assertRefused(a, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          v7.mat                          | 'D' in store:v7.mat is 0.25 in row 1, column 2
          {file: v7.mat, variable: C_lat} | 'D_lat' in store:v7.mat is 3
          [1 0]\\n  D: 0.5                | :9: model.D
          [1 0]\\n  D: [0 1e-300]         | :9: model.D
          [1 0]\\n  D: v7.mat             | :9: model.D
          """)
  void feedthroughIsRefused(String c, String cause) {
    assertThatThrownBy(() -> read(A, "v7.mat", c.replace("\\n", "\n")))
        .hasMessageContainingAll(cause, "D must be zero");
  }

  @Test
  void feedthroughFollowsTheSelection() {
    String b = "{file: v7.mat, variable: big.B, rows: [4, 2], columns: [1, 2]}";
    assertThatThrownBy(() -> read(BIG_A, b, BIG_C)).hasMessageContaining("5 in row 2, column 2");
  }

  @Test
  void damageToACompressedFileNeverChangesANumber() {
    byte[] sound = saved("v7.mat");
    Job expected = read(A, B, C);
    for (int i = 120; i < 220; i++) {
      byte[] bytes = sound.clone();
      bytes[i] ^= 0x10;
      written.put("a.mat", bytes);
      try {
        assertThat(read("a.mat", B, C)).isEqualTo(expected);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("store:a.mat: ");
      }
    }
    written.put("a.mat", Arrays.copyOf(sound, 150));
    assertRefused("a.mat", "damaged or cut short");
  }

  @Test
  void aSmallFileThatUnpacksBeyondTheLimitIsRefused() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream zeros = new DeflaterOutputStream(packed, new Deflater(Deflater.BEST_SPEED))) {
      zeros.write(new byte[1_000_000]);
    }
    ByteBuffer file = ByteBuffer.allocate(128 + 257 * (8 + packed.size()));
    file.order(ByteOrder.LITTLE_ENDIAN).put(saved("v7.mat"), 0, 128);
    while (file.hasRemaining()) {
      file.putInt(15).putInt(packed.size()).put(packed.toByteArray());
    }
    written.put("a.mat", file.array());
    assertRefused("a.mat", "256,000,000 bytes once unpacked");
  }

  private void assertRefused(String a, String cause) {
    assertThatThrownBy(() -> read(a, B, C))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("store:job.yaml:6: model.A")
        .hasMessageContaining(cause);
  }

  private Job read(String a, String b, String c) {
    String job =
        """
        duration: 1
        model:
          states: [x, v]
          inputs: [left, right]
          outputs: [y]
          A: %s
          B: %s
          C: %s
        reference: {y: 0}
        controller: {funnels: [radius: 1, radius: 1]}
        """;
    written.put("job.yaml", job.formatted(a, b, c).getBytes(UTF_8));
    return JobReader.read("store:job.yaml", store);
  }

  private static double[][][] numbers(Job job) {
    return Stream.of(job.loop().plant().a(), job.loop().plant().b(), job.loop().plant().c())
        .map(matrix -> matrix.evaluate(name -> Double.NaN))
        .toArray(double[][][]::new);
  }

  private static byte[] saved(String name) {
    return InputFiles.LOCAL.read("src/test/resources/job/matrices/" + name);
  }
}
