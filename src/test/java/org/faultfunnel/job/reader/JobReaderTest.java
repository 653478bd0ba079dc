package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faultfunnel.expression.ExpressionParser.parse;
import static org.faultfunnel.job.reader.SampleJobs.cart;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.TextDecoding;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.model.Funnel;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.Weight;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Sampling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobReaderTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void readsEverySection() {
    Job job = JobReader.read(SampleJobs.reference("b737-uncertain"));
    Loop loop = job.loop();
    assertThat(job.name()).startsWith("Boeing 737 in S-turns");
    assertThat(job.sampling()).isEqualTo(new Sampling(20000, 1, Sampling.Method.RANDOM, null));
    assertThat(loop.duration()).isEqualTo(30);
    assertThat(loop.parameters().get(2)).isEqualTo(new Parameter("gust_time", uniform(2, 25), 10));
    assertThat(loop.plant().a().rows().get(1).get(1)).isEqualTo(parse("-2.1692*roll_damping"));
    assertThat(loop.plant().b().rows().get(1).get(2)).isEqualTo(Expression.of(0.21326));
    assertThat(loop.initialState())
        .containsExactly(parse("0"), parse("0"), parse("0"), parse("roll_offset"), parse("0"));
    assertThat(loop.reference().get(0)).isEqualTo(parse("0.12*sin(0.25*t)"));
    assertThat(loop.disturbance().get(2)).isEqualTo(parse("0.002*sin(3*t)"));
    assertThat(((Law.OfFunnels) loop.controller().law()).weight())
        .isEqualTo(Weight.Rule.PSEUDOINVERSE);
    assertThat(loop.stops().get(2)).isEqualTo(new Stops(-0.35, 0.35));
    assertThat(loop.faults()).hasSize(10);
    assertThat(loop.faults().get(1))
        .isEqualTo(
            new Fault(
                "aileron1_stuck",
                FaultTarget.actuator(2),
                FaultType.STUCK,
                0.2,
                Map.of(
                    FaultField.TIME, uniform(0, 30),
                    FaultField.POSITION, uniform(-0.15, 0.15),
                    FaultField.SHARPNESS, new Quantity.Fixed(20)),
                null,
                null));
  }

  @Test
  void fillsInTheDefaults() {
    Job job = JobReader.parse(SampleJobs.CAR + "faults:\nlimits:\n");
    Controller controller = job.loop().controller();
    assertThat(job.name()).isEqualTo("job");
    assertThat(job.sampling()).isEqualTo(new Sampling(1000, 1, Sampling.Method.RANDOM, null));
    assertThat(controller)
        .isEqualTo(
            new Controller(
                controller.groups(), new Law.OfFunnels(Weight.Rule.GAMMA_TRANSPOSE, 1, 10000)));
    assertThat(job.loop().stops()).containsExactly(Stops.NONE);
    assertThat(job.loop().faults()).isEmpty();
  }

  @Test
  void namesFaults() {
    String more =
        """
        faults:
          - {actuator: left, type: loss, time: -1, name: jam}
          - {actuator: [right, left], type: loss, time: 2, name: late}
          - {actuator: [left], type: lock, time: 2, name: ice}
          - {actuator: right, type: custom}\
        """;
    Loop loop = JobReader.parse(cart("faults:", more)).loop();
    assertThat(loop.faults())
        .extracting(Fault::name)
        .containsExactly("jam", "right_late", "left_late", "left_ice", "left_saturation");
    assertThat(loop.faults().get(0).probability()).isEqualTo(1);
    assertThat(loop.customFaults())
        .containsExactly(
            new CustomFault("right_custom", FaultTarget.actuator(1), parse("1"), parse("0")));
  }

  /** The medians are closed forms: 2 ln 2, and the normal distribution's upper quartile. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {exponential: 2} | 1.3862943611
          {log-uniform: [1, 100]} | 10
          {normal: [0, 1], within: [0, .inf]} | 0.6744897502
          {choice: [9, 1, 4]} | 4
          {choice: [4, 3, 2, 1]} | 3
          {uniform: [1, 2], nominal: 0} | 0
          pi/2 | 1.5707963268
          """)
  void theNominalValueIsTheMedianUnlessGiven(String quantity, double nominal) {
    Loop loop = JobReader.parse(cart("{uniform: [0.5, 1.5]}", quantity)).loop();
    assertThat(loop.nominal("drag")).isCloseTo(nominal, within(1e-9));
  }

  @Test
  void acceptsWhatLiesJustInsideTheRules() {
    Job job =
        JobReader.parse(
            cart(
                "{left: 5}", "{left: [0, .inf]}",
                "radius: 3", "phi: t",
                "v: sin(t)", "x: 0*t",
                "level: 1", "level: 0\n    sharpness: {log-normal: [3, 1]}",
                "runs: 100", "runs: 1e10, seed: 9_007_199_254_740_993, method: random"));
    assertThat(job.loop().stops().get(0)).isEqualTo(new Stops(0, INFINITY));
    assertThat(job.loop().controller().funnels().get(1)).isEqualTo(new Funnel(parse("t"), false));
    assertThat(job.sampling())
        .isEqualTo(new Sampling(10_000_000_000L, (1L << 53) + 1, Sampling.Method.RANDOM, null));
  }

  @Test
  void followsAnchorsAndMerges() {
    String copy = "level: 1\n  - {<<: *first, actuator: right}";
    assertThat(JobReader.parse(cart("- actuator", "- &first\n    actuator", "level: 1", copy)))
        .isEqualTo(JobReader.parse(cart("actuator: left", "actuator: [left, right]")));
  }

  @Test
  void readsPastedSpacesAndAccentsAsTheyLook() {
    String clean = SampleJobs.CART.replace("drag", "dr\u00e4g");
    String pasted = clean.replace("-dr\u00e4g", "-dra\u0308g").replace(' ', '\u00a0');
    assertThat(JobReader.parse(pasted)).isEqualTo(JobReader.parse(clean));
  }

  @Test
  void readsJsonIndentedWithTabs() {
    String json =
        """
        {
        \t"duration": 1,
        \t"model": {"states": ["x"], "inputs": ["f"], "outputs": ["x"],
        \t\t"A": [[-1E-03]], "B": [[1]], "C": [[1]]},
        \t"reference": {"x": "sin(t)"},
        \t"controller":{"funnels":[{"radius":1}]}
        }
        """;
    assertThat(JobReader.parse(json).loop().plant().a())
        .isEqualTo(ExpressionMatrix.of(new double[][] {{-0.001}}));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsJobAndModelAsWindowsSavesThem(String charset) {
    InputFiles windows =
        new InputFiles() {
          @Override
          public byte[] read(String location) {
            String text = TextDecoding.decode(LOCAL.read(location), location);
            return ("\ufeff" + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
          }

          @Override
          public String resolve(String base, String relative) {
            return LOCAL.resolve(base, relative);
          }
        };
    Path paper = SampleJobs.reference("paper");
    assertThat(JobReader.read(paper.toString(), windows)).isEqualTo(JobReader.read(paper));
  }

  @Test
  void theManualsFirstExampleIsAJob() throws IOException {
    String manual = Files.readString(Path.of("docs/job-file.md"));
    int start = manual.indexOf("```yaml") + "```yaml".length();
    Job job = JobReader.parse(manual.substring(start, manual.indexOf("```", start)));
    assertThat(job.loop().faults()).extracting(Fault::name).contains("front_loss");
  }

  private static Quantity uniform(double low, double high) {
    return new Quantity.Drawn(Quantity.Family.UNIFORM, List.of(low, high), -INFINITY, INFINITY);
  }
}
