package org.nestwork.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.graph.Graph;

/** Lists that are long enough for their plain rows to be parsed in parallel, against a builder that gets the same edges. */
class LongEdgeListTest {
    private static final int ROWS = 60_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"%s %s %s\n", "%s,%s,%s\r\n", "%s\t%s\t%s\n"})
    void plainAndOtherRowsGiveTheBuildersGraph(String layout) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder(layout.formatted("source", "target", "weight"));
        Graph.Builder expected = Graph.builder().directed();
        List<String> odd = List.of("007", "-4", "Ada", "1.5", "99999999999999999999", "123456789012345");
        for (int row = 1; row <= ROWS; row++) {
            String source = row % 9_000 == 0 ? odd.get(row / 9_000 - 1) : "" + random.nextInt(5_000);
            String target = "" + random.nextInt(5_000);
            String weight = row == 40_001 ? "1e-2" : (1 + random.nextInt(9)) + "." + random.nextInt(1000);
            text.append(layout.formatted(source, target, weight));
            expected.addEdge(source, target, Double.parseDouble(weight));
        }
        Path file =
                Files.writeString(folder.resolve("edges.txt"), text.toString().strip());
        for (int threads : new int[] {1, 3}) {
            assertThat(GraphReader.create()
                            .withWeights(true)
                            .withDirections(true)
                            .withThreads(threads)
                            .load(file))
                    .isEqualTo(expected.build());
        }
    }

    private Path chain(String end) throws IOException {
        return Files.writeString(
                folder.resolve("chain.txt"),
                IntStream.range(0, ROWS)
                        .mapToObj(node -> node + " " + (node + 1) + "\n")
                        .collect(Collectors.joining("", "", end)));
    }

    @Test
    void aFaultAfterPlainRowsHasItsLine() {
        assertThatThrownBy(() -> GraphReader.create().load(chain("5\n")))
                .isInstanceOf(GraphFormatException.class)
                .hasMessageContaining("" + (ROWS + 1));
    }

    @Test
    void readingTellsHowFarItHasCome() throws IOException {
        List<Double> shares = new ArrayList<>();
        GraphReader.create().withProgress((unused, share) -> shares.add(share)).load(chain(""));
        assertThat(shares).hasSizeGreaterThan(5).isSorted().startsWith(0.0).endsWith(1.0);
    }
}
