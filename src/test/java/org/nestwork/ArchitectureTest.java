package org.nestwork;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.Console;
import java.io.FileDescriptor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "org.nestwork";
    private static final String CLI = ROOT + ".cli";
    private static final String BINDINGS = ROOT + ".eigen.bindings";

    /** A package uses only the rows below its own. The empty name is the root package. */
    private static final List<String> ROWS = List.of(
            "cli",
            "",
            "io report",
            "io.formats io.results report.svg",
            "io.features",
            "io.tables",
            "io.text",
            "io.packed",
            "io.base",
            "atlas",
            "method.published method.sources",
            "method.refined update",
            "method",
            "evidence",
            "hessian blockmodel local neighbors",
            "equitable planted compare",
            "kmeans eigen",
            "eigen.arpack eigen.kernel eigen.lapack",
            "eigen.pure",
            "eigen.bindings",
            "eigen.loader",
            "eigen.spi",
            "passes",
            "sparse",
            "graph",
            "tree sizing placement",
            "quotient",
            "collect parallel");

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    private static String[] packages(List<String> rows) {
        return rows.stream()
                .flatMap(row -> Arrays.stream(row.split(" ")))
                .map(name -> name.isEmpty() ? ROOT : ROOT + "." + name)
                .toArray(String[]::new);
    }

    @Test
    void everyPackageHasARow() {
        classes().should().resideInAnyPackage(packages(ROWS)).check(CODE);
    }

    @Test
    void aPackageUsesOnlyTheRowsBelowItsOwn() {
        for (int row = 0; row < ROWS.size(); row++) {
            String[] notBelow = packages(ROWS.subList(0, row + 1));
            for (String name : packages(List.of(ROWS.get(row)))) {
                String[] forbidden =
                        Stream.of(notBelow).filter(other -> !other.equals(name)).toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(name)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .allowEmptyShould(true)
                        .check(CODE);
            }
        }
    }

    @Test
    void onlyTheNativeSolversTouchForeignMemory() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        packages(List.of("eigen.arpack eigen.kernel eigen.lapack eigen.loader eigen.bindings")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.lang.foreign..")
                .check(CODE);
    }

    /** The generated bindings can trace their calls, but only when a system property asks for it. */
    @Test
    void theLibraryNeverPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackages(CLI, BINDINGS)
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(IO.class, Console.class, FileDescriptor.class)
                .check(CODE);
    }

    @Test
    void theLibraryNeverExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(CODE);
    }

    /** NullAway passes over a package that is not marked. */
    @Test
    void everyWrittenPackageIsNullMarked() {
        assertThat(CODE.stream().map(JavaClass::getPackage).distinct())
                .filteredOn(found -> !found.getName().equals(BINDINGS))
                .isNotEmpty()
                .allMatch(found -> found.isAnnotatedWith(NullMarked.class));
    }
}
