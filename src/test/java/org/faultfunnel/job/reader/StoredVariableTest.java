package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faultfunnel.job.reader.FileModels.NAMES;
import static org.faultfunnel.job.reader.FileModels.a;
import static org.faultfunnel.job.reader.FileModels.assertIsCart;
import static org.faultfunnel.job.reader.FileModels.assertRefused;
import static org.faultfunnel.job.reader.FileModels.job;
import static org.faultfunnel.job.reader.FileModels.numbers;
import static org.faultfunnel.job.reader.FileModels.withA;

import java.util.Arrays;
import java.util.Map;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.model.job.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One matrix is found in MAT and NumPy files that Octave, SciPy and NumPy wrote. */
class StoredVariableTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          samples/twice.mat    | A         | 0 | 1 | 0  | -5
          samples/spalloc.mat  | A         | 0 | 1 | 0  | -1
          samples/spalloc6.mat | A         | 0 | 1 | 0  | -1
          samples/pages.mat    | A3(:,:,2) | 0 | 2 | -4 | -6
          samples/trim.mat     | trim(2).A | 0 | 2 | -4 | -6
          samples/cell.mat     | cellA{2}  | 0 | 2 | -4 | -6
          samples/A.npy        | ``        | 0 | 1 | -2 | -3
          samples/m.npz        | A         | 0 | 1 | -2 | -3
          types.npz            | flags     | 0 | 1 | 0  | 0
          """)
  void theNumbersAreThoseThatWereSaved(
      String file, String variable, double a11, double a12, double a21, double a22) {
    assertThat(a(withA(file, variable))).isEqualTo(new double[][] {{a11, a12}, {a21, a22}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          octave-sparse.mat  | roomy
          octave-sparse6.mat | nested.list{2}
          octave-named.mat   | cart.A
          octave-named6.mat  | cart.A
          conditions.mat     | grid(:, :, 2, end)
          conditions.mat     | first(2,:,:)
          conditions.mat     | runs(2).plants{2}.A(:,:,2)
          conditions.mat     | table{2,2}
          conditions.mat     | table{4}
          conditions.mat     | descriptors.A3(:,:,2)
          v5.mat             | A(:,:,1)
          lateral.mat        | A_lon
          objects.mat        | named.a
          objects.mat        | family(:,:,2).A
          types.npz          | fortran
          types.npz          | pages[:, :, 1]
          types.npz          | pages[..., -1]
          types.npz          | pages(:,:,2)
          stack.npy          | [1]
          stack.npy          | A[1]
          """)
  void everyWayLeadsToTheCart(String file, String variable) {
    assertIsCart(withA(file, variable));
  }

  @ParameterizedTest
  @ValueSource(strings = {"f2", "f4", "f8", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8"})
  void numpysTypesInBothByteOrders(String type) {
    double[][] saved = {
      {0, 1}, type.startsWith("u") ? new double[] {2, 250} : new double[] {-2, -3}
    };
    assertThat(a(withA("types.npz", "little_" + type))).isEqualTo(saved);
    assertThat(a(withA("types.npz", "big_" + type))).isEqualTo(saved);
  }

  @Test
  void aVectorIsAColumnOfB() {
    String model =
        "{states: [x, v], inputs: u, outputs: y, A: v5.mat, C: [[1, 0]], B: {file: types.npz, variable: vector}}";
    assertThat(numbers(job(model).loop().plant().b())).isEqualTo(new double[][] {{0}, {1}});
  }

  @Test
  void aSparseMatrixWithRoomButNoEntriesIsZero() {
    assertIsCart("{" + NAMES + ", file: v5.mat, D: {file: octave-sparse.mat, variable: nothing}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          samples/pages.mat | A3          | as in "A3(:,:,1)"
          samples/trim.mat  | trim.A      | choose one, as in "trim(1)"
          samples/cell.mat  | cellA       | as in "cellA{1}"
          objects.mat       | family.A    | as in "family(:,:,1)"
          stack.npy         | ``          | as in "[0]" or "[:, :, 0]"
          samples/pages.mat | A3(:,:,0)   | write a number from 1 to 3
          samples/pages.mat | A3(2)       | one index for each axis
          samples/pages.mat | A3(1:2,:,1) | Select ranges with 'rows'
          samples/pages.mat | A3[1]       | as MATLAB does
          samples/pages.mat | A3{1}       | not a cell array
          samples/trim.mat  | trim(4).A   | from 1 to 3
          samples/trim.mat  | trim(:).A   | a number in place of each ':'
          samples/trim.mat  | trim(2)A    | not the name of a variable
          samples/cell.mat  | cellA(2)    | choose a cell with { }
          objects.mat       | family(2).A | with (:,:,2)
          samples/octss.mat | sys.a       | from Octave or an early MATLAB, which cannot be read. For a linear model without delays, run [A, B, C, D, Ts] = ssdata(sys)
          stack.npy         | [3]         | from 0 to 2
          stack.npy         | A           | holds one array
          types.npz         | complex     | is complex
          types.npz         | pickled     | pickled Python object
          types.npz         | records     | array of records
          types.npz         | times       | type 'm8[s]'
          types.npz         | holed       | holed[1,0] is NaN
          types.npz         | fortan      | Did you mean 'fortran'?
          sparse.npz        | A           | toarray()
          A.xlsx            | ``          | not read from this kind of file
          """)
  void aBadChoiceGetsItsRemedy(String file, String variable, String cause) {
    assertRefused(withA(file, variable), cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"eye(2)", "np.eye(2)", "0.5*eye(2)", "'zeros(1, 2)'", "1"})
  void codeIsNotTakenForAFile(String code) {
    assertRefused(
        "{" + NAMES + ", file: v5.mat, C: " + code + "}", "does not run MATLAB", "Write out");
  }

  @Test
  void anIndexThatYamlSplitsNeedsQuotes() {
    assertRefused(
        "{" + NAMES + ", A: {file: conditions.mat, variable: first(2,1,1)}}", "needs quotes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cart.npz", "stack.npy", "octave-named6.mat", "objects.mat"})
  void aFileThatIsCutShortOrChangedNeverCrashesTheReader(String file) {
    byte[] sound = InputFiles.LOCAL.read(FileModels.FOLDER + file);
    String model =
        withA(
            file,
            Map.of("stack.npy", "[1]", "octave-named6.mat", "cart.A", "objects.mat", "named.A")
                .getOrDefault(file, "A"));
    for (int i = 0; i < sound.length; i += 1 + sound.length / 40) {
      byte[] cut = Arrays.copyOf(sound, i);
      assertThatThrownBy(() -> job(model, Map.of(file, cut))).isInstanceOf(BadInputException.class);
      byte[] changed = sound.clone();
      changed[i] ^= 0x10;
      try {
        Job job = job(model, Map.of(file, changed));
        if (file.endsWith(".npz")) {
          // Only this format has checksums.
          assertThat(numbers(job.loop().plant().a())).isEqualTo(FileModels.A);
        }
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith("job.yaml:");
      }
    }
  }
}
