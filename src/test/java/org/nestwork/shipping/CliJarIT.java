package org.nestwork.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.io.HierarchyReader;

/** The jars as a user gets them. */
class CliJarIT {
    private static final Path JAR = Path.of("target/nestwork-cli.jar").toAbsolutePath();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"snappy.parquet", "zstd.parquet", "edges.xlsx"})
    void readsTheOptionalFormatsWithoutAWarning(String name) throws Exception {
        Path file = Path.of("src/test/resources/org/nestwork/io", name).toAbsolutePath();
        assertThat(Jdk.run(folder, "java", "-jar", JAR.toString(), "detect", file.toString()))
                .contains(" nodes, ")
                .doesNotContain("WARNING", "INFO");
    }

    @Test
    void theNativePathIsOffOnlyForAReasonThatTheResultKeeps() throws Exception {
        Files.writeString(folder.resolve("edges.csv"), String.join("\n", PairedCliques.edges()));
        Jdk.run(folder, "java", "-jar", JAR.toString(), "detect", "edges.csv", "-o", "result.json");
        String why =
                HierarchyReader.read(folder.resolve("result.json")).whyJava().orElse("");
        String diagnosis = Jdk.run(folder, "java", "-jar", JAR.toString(), "doctor");
        assertThat(List.of(why, diagnosis)).allSatisfy(text -> {
            assertThat(text.contains("needs Java 22"))
                    .isEqualTo(Runtime.version().feature() < 22);
            assertThat(text).doesNotContain("not enabled");
        });
    }

    @Test
    void theJarsHoldTheirLicencesAndTheSourcesTheirC() throws Exception {
        for (Path jar : List.of(JAR, Built.library())) {
            assertThat(Jdk.run(folder, "jar", "-tf", jar.toString()).lines())
                    .contains("META-INF/LICENSE", "META-INF/NOTICE", "org/nestwork/report/d3/LICENSE");
        }
        assertThat(Jdk.run(folder, "jar", "-tf", Built.library().toString().replace(".jar", "-sources.jar"))
                        .lines())
                .contains("META-INF/LICENSE", "native/kernel.c", "native/passes.c");
    }
}
