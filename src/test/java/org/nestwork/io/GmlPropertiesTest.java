package org.nestwork.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.nestwork.graph.Graph;

class GmlPropertiesTest {
    private static final GraphReader READER = GraphReader.create().withFormat(GraphFormat.GML);

    /** The larger files span several blocks of the input. */
    @Property(tries = 40, seed = "1")
    void aWeightedGraphSurvivesARoundTrip(@ForAll @IntRange(min = 2, max = 2000) int nodes, @ForAll long seed)
            throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Graph.Builder expected = Graph.builder();
        StringBuilder text = new StringBuilder("graph [\r\n");
        for (int node = 0; node < nodes; node++) {
            expected.addNode("[é #" + node + "]");
            text.append("node [ id " + -node + " label \"[é #" + node + "]\" ] # c\r\n");
        }
        for (int edge = 0; edge < 2 * nodes; edge++) {
            int source = edge % nodes;
            int target = (source + 1 + random.nextInt(nodes - 1)) % nodes;
            double weight = Math.exp(10 * random.nextGaussian());
            expected.connect(source, target, weight);
            text.append("edge [ source " + -source + " target " + -target + " weight " + weight + " ]\r\n");
        }
        assertThat(Texts.read(READER.withWeights(true), text + "]")).isEqualTo(expected.build());
    }

    @Property(tries = 2000, seed = "2")
    void aDamagedFileGivesAGraphOrAClearError(
            @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 1 << 20) Integer> edits, @ForAll boolean weighted)
            throws IOException {
        StringBuilder text = new StringBuilder("graph [ directed 1\nnode [ id 1 label \"a&#98;\" g [ x 1 ] ]\n"
                + "node [ id 2 label \"b\" ]\nedge [ source 1 target 2 value 1.5 ] ]");
        String symbols = "[]\" \n#&;-0é\0";
        for (int edit : edits) {
            text.setCharAt(edit % text.length(), symbols.charAt(edit / text.length() % symbols.length()));
        }
        try {
            assertThat(Texts.read(READER.withWeights(weighted), text.toString()).nodeCount())
                    .isBetween(1, 2);
        } catch (GraphFormatException e) {
            assertThat(e).hasMessageStartingWith("edges");
        }
    }
}
