package org.nestwork;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.nestwork.ffm.Natives;
import org.nestwork.search.SearchRule;
import org.nestwork.search.moves.LadderSearch;
import org.nestwork.search.spectral.BlockSearch;
import org.nestwork.search.spectral.SpectralStart;

class ArchitectureTest {
    private static final String ROOT = "org.nestwork";
    private static final String CLI = ROOT + ".cli";
    private static final String BINDINGS = ROOT + ".ffm.bindings";

    /** A package uses only the rows below its own, and its own parent or children. The empty name is the root package. */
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
            "report.atlas",
            "paper update backend",
            "ffm ffm.bindings",
            "levels",
            "evidence",
            "search search.spectral search.moves",
            "sources",
            "sources.points",
            "hessian sources.neighbors",
            "equitable planted compare",
            "kmeans eigen",
            "eigen.pure",
            "eigen.spi",
            "sparse",
            "graph graph.internal",
            "groups",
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

    private static boolean areKin(String name, String other) {
        return other.equals(name)
                || (!name.equals(ROOT)
                        && !other.equals(ROOT)
                        && rowOf(name) == rowOf(other)
                        && (other.startsWith(name + ".") || name.startsWith(other + ".")));
    }

    private static int rowOf(String name) {
        return IntStream.range(0, ROWS.size())
                .filter(row -> List.of(packages(List.of(ROWS.get(row)))).contains(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void ffmHasOneDoor() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".ffm..")
                .should()
                .dependOnClassesThat(resideInAPackage(ROOT + ".ffm..").and(not(belongToAnyOf(Natives.class))))
                .check(CODE);
    }

    @Test
    void theLevelsDoNotKnowWhichSearchRan() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".levels")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(BlockSearch.class, LadderSearch.class, SearchRule.class)
                .check(CODE);
    }

    @Test
    void onlyTheRuleStartsTheSearchByEigenvectors() {
        classes()
                .that()
                .belongToAnyOf(SpectralStart.class)
                .should()
                .onlyHaveDependentClassesThat()
                .belongToAnyOf(SearchRule.class, SpectralStart.class)
                .check(CODE);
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
                String[] forbidden = Stream.of(notBelow)
                        .filter(other -> !areKin(name, other))
                        .toArray(String[]::new);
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
    void onlyFfmTouchesForeignMemory() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + ".ffm..")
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
