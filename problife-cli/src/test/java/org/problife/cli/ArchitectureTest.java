package org.problife.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports point one way. This module is the one that sees all the others. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.problife");

  /** Every package, after all that it may import. The root package is a full stop. */
  private static final List<String> ORDER =
      List.of(
          """
          kernel.runtime kernel.grid kernel.model kernel kernel.formula.graph kernel.formula
          kernel.formula.backward
          kernel.sampling.random kernel.sampling kernel.sampling.ensemble
          kernel.exact.network kernel.exact.elimination kernel.exact kernel.search
          . inference sampling design models
          io.internal.text io.internal.table io.internal.render io.internal.array
          io.internal.pattern io.internal.problog io.internal io
          cli.terminal cli.catalogue cli.query cli.editor cli.option cli.command cli examples
          """
              .split("\\s+"));

  private static String name(JavaClass type) {
    String name = type.getPackageName();
    return name.equals("org.problife") ? "." : name.replaceFirst("^org.problife.", "");
  }

  private static TreeSet<String> imports() {
    var imports = new TreeSet<String>();
    PRODUCT.forEach(
        type ->
            type.getDirectDependenciesFromSelf()
                .forEach(use -> imports.add(name(type) + " " + name(use.getTargetClass()))));
    return imports;
  }

  @Test
  void everyPackageImportsOnlyThoseBeforeIt() {
    assertThat(ORDER).containsAll(PRODUCT.stream().map(ArchitectureTest::name).toList());
    assertThat(imports())
        .contains(". kernel.formula")
        .noneMatch(pair -> ORDER.indexOf(pair.split(" ")[0]) < ORDER.indexOf(pair.split(" ")[1]));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          Core needs only SLF4J: (kernel\\S*|\\.|sampling|inference|design) (?!kernel|\\.|sampling|inference|design|java|jdk|org.(slf4j|jspecify)).*
          Sampling is an engine apart: kernel.sampling\\S* kernel.(formula|exact).*
          So is exact inference: kernel.exact\\S* kernel.(formula|sampling).*
          Other modules run engines only through the API: (io|models|cli)\\S* kernel.(formula|sampling|exact).*
          Files know nothing of related models: io\\S* models
          The command has no reader or writer of its own: cli\\S* io.internal\\..*
          Questions and the editor know nothing of flags: cli.(query|editor) picocli.*
          """)
  void noImportBreaksARule(String rule, String forbidden) {
    assertThat(imports()).noneMatch(pair -> pair.matches(forbidden));
  }

  @Test
  void onlyMemoryLooksAtTheHeapAndNothingCollectsIt() {
    noClasses().should().callMethod(System.class, "gc").check(PRODUCT);
    noClasses()
        .that()
        .doNotHaveSimpleName("Memory")
        .should()
        .callMethod(Runtime.class, "maxMemory")
        .check(PRODUCT);
  }
}
