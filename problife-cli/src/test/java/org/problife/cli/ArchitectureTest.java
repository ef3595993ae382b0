package org.problife.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Imports point one way. This module is the one that sees all the others. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.problife");

  private static void onlyImports(String from, String... allowed) {
    var everything = new ArrayList<>(List.of(allowed));
    everything.addAll(List.of(from, "java..", "org.jspecify..", "org.slf4j.."));
    classes()
        .that()
        .resideInAPackage(from)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(everything.toArray(new String[0]))
        .check(PRODUCT);
  }

  @Test
  void kernelsKnowNothingOfGrids() {
    onlyImports("org.problife.kernel..", "jdk.incubator.vector");
  }

  @Test
  void theRootPackageUsesOnlyKernels() {
    onlyImports("org.problife", "org.problife.kernel..");
  }

  @Test
  void samplingUsesOnlyTheRootPackageAndKernels() {
    onlyImports("org.problife.sampling", "org.problife", "org.problife.kernel..");
  }

  @Test
  void inferenceUsesOnlyTheRootPackageAndKernels() {
    onlyImports("org.problife.inference", "org.problife", "org.problife.kernel..");
  }

  @Test
  void modelsUseOnlyCoreAndTheirOwnLibraries() {
    onlyImports("org.problife.models", "org.problife", "com.google.gson", "org.jtransforms..");
  }

  @Test
  void theEditorKnowsNothingOfTheCommandLine() {
    noClasses()
        .that()
        .resideInAPackage("org.problife.cli.editor")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.problife.cli", "picocli..")
        .check(PRODUCT);
  }

  @Test
  void filesKnowNothingOfTheCommand() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.problife.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.problife.cli..", "picocli..")
        .check(PRODUCT);
  }

  @Test
  void otherModulesUseOnlyWhatCoreExports() {
    noClasses()
        .that()
        .resideInAnyPackage("org.problife.io..", "org.problife.models..", "org.problife.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.problife.kernel..")
        .check(PRODUCT);
  }

  @Test
  void theVectorApiIsReachedOnlyByName() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.problife.kernel.simd")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.problife.kernel.simd", "jdk.incubator..")
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }
}
