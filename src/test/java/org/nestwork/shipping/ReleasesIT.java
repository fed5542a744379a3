package org.nestwork.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.Detections;
import org.nestwork.SharedData;
import org.nestwork.graph.Hierarchy;
import org.nestwork.io.HierarchyReader;
import org.nestwork.io.HierarchyWriter;
import org.nestwork.io.LevelTable;

/** Runs every program that was written against a release, and opens every result that one stored. */
@Tag("slow")
class ReleasesIT {
    private static final String LIBRARY = Built.library() + File.pathSeparator + Built.origin(JsonFactory.class);

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> programsStillRun() throws IOException {
        return forEach(".java", program -> {
            // A program that reopens a result takes its path, and the others ignore it.
            String stored = filesIn(program.getParent(), ".json").getFirst().toString();
            String access = "--enable-native-access=ALL-UNNAMED";
            assertThat(Jdk.run(folder, "java", access, "-cp", LIBRARY, program.toString(), stored))
                    .isNotBlank()
                    .doesNotContain("WARNING");
        });
    }

    @TestFactory
    Stream<DynamicTest> storedResultsOpenWhole() throws IOException {
        return forEach(".json", file -> {
            Hierarchy stored = HierarchyReader.read(file);
            Path copy = folder.resolve("copy.json");
            HierarchyWriter.of(stored).write(copy);
            Map<String, String> expected = values(file);
            // Times and the cuts that were asked for belong to the run, and not to the result.
            expected.keySet().removeIf(key -> key.startsWith("/seconds") || key.startsWith("/cuts"));
            assertThat(values(copy)).containsAllEntriesOf(expected);
            Path table = Path.of(file.toString().replaceAll("json$", "csv"));
            if (Files.exists(table)) {
                assertThat(LevelTable.read(table).levelsInOrderOf(stored.labels()))
                        .containsAll(Detections.partitions(stored));
            }
        });
    }

    private static Stream<DynamicTest> forEach(String ending, ThrowingConsumer<Path> test) throws IOException {
        Path releases = SharedData.path("../releases").toAbsolutePath().normalize();
        return DynamicTest.stream(
                filesIn(releases, ending).stream(),
                file -> releases.relativize(file).toString(),
                test);
    }

    private static List<Path> filesIn(Path folder, String ending) throws IOException {
        List<Path> files = new ArrayList<>();
        Built.files(folder).stream()
                .filter(name -> name.endsWith(ending))
                .forEach(name -> files.add(folder.resolve(name)));
        assertThat(files).isNotEmpty();
        return files;
    }

    /** Each value by its JSON pointer. */
    private static Map<String, String> values(Path file) throws IOException {
        Map<String, String> values = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
            while (json.nextToken() != null) {
                if (json.currentToken().isScalarValue()) {
                    values.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
                }
            }
        }
        return values;
    }
}
