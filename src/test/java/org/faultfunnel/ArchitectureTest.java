package org.faultfunnel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> FLOW =
      List.of(
          "expression",
          "lanes",
          "model",
          "sampling",
          "theory",
          "kernel",
          "guarantee",
          "reference",
          "statistics",
          "job",
          "analysis",
          "search",
          "campaign",
          "report",
          "api",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.faultfunnel");

  @Test
  void everyPackageHasItsPlaceInTheFlow() {
    classes().should().resideInAnyPackage(packages(FLOW)).check(PRODUCT);
  }

  @Test
  void eachPackageImportsOnlyFromThoseBeforeIt() {
    for (int split = 1; split < FLOW.size(); split++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(FLOW.subList(0, split)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(List.of(FLOW.get(split))))
          .check(PRODUCT);
    }
  }

  @Test
  void onlyCampaignAndTheApiKnowSparkHadoopAndParquet() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.faultfunnel.campaign..", "org.faultfunnel.api..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "org.apache.parquet..")
        .check(PRODUCT);
  }

  @Test
  void theReferenceSharesNoEquationsWithTheKernel() {
    noClasses()
        .that()
        .resideInAPackage("org.faultfunnel.reference..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(List.of("kernel", "lanes")))
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.faultfunnel\\.(expression\\.(Node|Graph|Lowering|Derivatives)"
                + "|model\\.(ClosedLoop|Actuators))(\\$.*)?")
        .because("an audit by the same equations would repeat their mistakes")
        .check(PRODUCT);
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "org.faultfunnel." + name + "..").toArray(String[]::new);
  }
}
