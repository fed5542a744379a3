package org.nestwork.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.nestwork.SharedData;
import org.nestwork.graph.Graph;

/** What other tools export, against a table of file, options, nodes, edges and whether a refusal will do. */
class ExportsTest {
    @TestFactory
    Stream<DynamicTest> eachExportGivesItsGraph() throws IOException {
        return Files.readAllLines(SharedData.path("exports/expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(row -> dynamicTest(row[0] + " " + row[1], () -> check(row)));
    }

    private static void check(String[] row) throws IOException {
        try {
            Graph graph = reader(row[1]).load(SharedData.path("exports/" + row[0]));
            assertThat(List.of(graph.nodeCount(), graph.edgeCount()))
                    .as(row[0])
                    .containsExactly(Integer.valueOf(row[2]), Integer.valueOf(row[3]));
            assertThat(graph.isWeighted()).as(row[0]).isEqualTo(row[1].contains("--weighted"));
        } catch (GraphFormatException refusal) {
            if (!row[4].equals("yes")) {
                throw refusal;
            }
        }
    }

    private static GraphReader reader(String options) {
        GraphReader reader = GraphReader.create();
        Iterator<String> words = Stream.of(options.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .iterator();
        while (words.hasNext()) {
            reader = switch (words.next()) {
                case "--encoding" -> reader.withEncoding(Charset.forName(words.next()));
                case "--weighted" -> reader.withWeights(true);
                case "--columns" -> reader.withColumns(words.next().split(",", -1));
                default -> throw new IllegalArgumentException("Unknown option in " + options);
            };
        }
        return reader;
    }
}
