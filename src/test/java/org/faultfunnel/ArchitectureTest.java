package org.faultfunnel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package may import only from those before it. */
  private static final List<String> FLOW =
"""
text
expression
codegen
solver.system
solver.routine
solver.step
solver.radau
solver.merson
solver.clock
solver
model.flight
model
model.scenario
model.job
equations
result
sampling
theory.linear
theory
equations.law
simulation.watch
simulation
stability
reference.formula
reference.loop
reference
statistics
job
job.yaml
job.matrix
job.table
job.scope
job.writer
job.check
job.reader
job.start
job.study
search.space
analysis
analysis.evidence
analysis.cause
analysis.verdict
analysis.effect
analysis.distribution
analysis.band
analysis.audit
analysis.summary
search
store.file
store.parquet
store
campaign.tasks
campaign.results
campaign
campaign.study
report.words
report.chart
report
api
cli
"""
          .lines()
          .toList();

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.faultfunnel");

  @Test
  void everyPackageHasItsPlaceInTheFlow() {
    assertThat(PRODUCT.stream().filter(each -> place(each) < 0)).isEmpty();
  }

  @Test
  void eachPackageImportsOnlyFromThoseBeforeIt() {
    assertThat(
            PRODUCT.stream()
                .flatMap(each -> each.getDirectDependenciesFromSelf().stream())
                .filter(
                    dependency ->
                        place(dependency.getTargetClass()) > place(dependency.getOriginClass()))
                .map(
                    dependency ->
                        dependency.getOriginClass().getName()
                            + " → "
                            + dependency.getTargetClass().getName())
                .distinct())
        .isEmpty();
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theSolverKnowsNoAircraftAndNoController() {
    noClasses()
        .that()
        .resideInAPackage("org.faultfunnel.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.faultfunnel.model..")
        .check(PRODUCT);
  }

  @Test
  void onlyCampaignAndTheApiKnowSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..campaign..", "org.faultfunnel.api")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.spark..")
        .check(PRODUCT);
  }

  @Test
  void nothingBelowTheStoreKnowsHadoopOrParquet() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..store..", "..campaign..", "org.faultfunnel.api")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.hadoop..", "org.apache.parquet..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheAuditUsesTheReference() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..reference..", "..analysis.audit")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.faultfunnel.reference..")
        .because("what decides whether a job is valid must be what runs it")
        .check(PRODUCT);
  }

  @Test
  void theReferenceSharesNoEquationsWithTheKernel() {
    noClasses()
        .that()
        .resideInAPackage("org.faultfunnel.reference..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..codegen", "..solver..", "..equations..", "..theory..", "..simulation..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.faultfunnel\\.expression\\.(Node|Graph|Lowering|Derivatives)(\\$.*)?")
        .because("an audit by the same equations would repeat their mistakes")
        .check(PRODUCT);
  }

  /** In {@link #FLOW}; −1 for a library's class. The compiled templates count as the report. */
  private static int place(JavaClass type) {
    String name = type.getBaseComponentType().getPackageName();
    return name.startsWith("org.faultfunnel.")
        ? FLOW.indexOf(name.replace("org.faultfunnel.", "").replace(".templates", ""))
        : -1;
  }
}
