package org.nestwork.io.base;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class HeapTest {
    @Test
    void whatIsInUseDoesNotCountSinceItMayBeGarbage() {
        assertThat(Heap.canHold(Runtime.getRuntime().maxMemory() / 2)).isTrue();
        assertThat(Heap.canHold(Heap.size())).isTrue();
        assertThat(Heap.canHold(Long.MAX_VALUE)).isFalse();
    }

    @Test
    void onlyTheCommandLineAsksForACollection() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.nestwork.cli")
                .should()
                .callMethod(System.class, "gc")
                .orShould()
                .callMethod(Runtime.class, "gc")
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.nestwork"));
    }
}
