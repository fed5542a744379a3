package org.nestwork.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.nestwork.graph.Graph;

class FormatPropertiesTest {
    enum Style {
        GRAPHML(GraphFormat.GRAPHML),
        GEXF(GraphFormat.GEXF),
        PAJEK(GraphFormat.PAJEK),
        PAJEK_MATRIX(GraphFormat.PAJEK),
        COORDINATES(GraphFormat.MTX),
        ARRAY(GraphFormat.MTX),
        METIS(GraphFormat.METIS),
        BARE_MATRIX(GraphFormat.MATRIX),
        NAMED_MATRIX(GraphFormat.MATRIX);

        private final GraphFormat format;

        Style(GraphFormat format) {
            this.format = format;
        }
    }

    /** A random symmetric matrix, in which nodes 1 and 2 are always linked. */
    private static final class Sample {
        private final double[][] weights;
        private final Graph.Builder graph = Graph.builder();
        private int edges;

        Sample(int nodes, SplittableRandom random) {
            weights = new double[nodes][nodes];
            for (int row = 0; row < nodes; row++) {
                graph.addNode(Integer.toString(row + 1));
                for (int column = 0; column < row; column++) {
                    if (row == 1 || random.nextInt(3) == 0) {
                        weights[row][column] = Math.exp(random.nextGaussian());
                        weights[column][row] = weights[row][column];
                        graph.connect(row, column, weights[row][column]);
                        edges++;
                    }
                }
            }
        }

        private String each(String separator, IntFunction<String> text) {
            return IntStream.range(0, weights.length).mapToObj(text).collect(Collectors.joining(separator));
        }

        private String nodes(String template) {
            return each("", node -> template.replace("@", Integer.toString(node + 1)));
        }

        private String edges(String template) {
            return each(
                    "",
                    row -> each(
                            "",
                            column -> column < row && weights[row][column] > 0
                                    ? template.formatted(row + 1, column + 1, weights[row][column])
                                    : ""));
        }

        private String row(int row, String separator) {
            return each(separator, column -> Double.toString(weights[row][column]));
        }

        String text(Style style) {
            int size = weights.length;
            return switch (style) {
                case GRAPHML ->
                    "<?xml version='1.0' encoding='UTF-8'?>\n<!DOCTYPE graphml SYSTEM 'absent.dtd'>\n"
                            + "<graphml><key id='w' for='edge' attr.name='weight'/><graph>\n"
                            + nodes("<node id='n@'><data key='name'>@</data></node><!-- é -->\n")
                            + edges("<edge source='n%s' target='n%s'><data key='w'>%s</data></edge>\n")
                            + "</graph></graphml>";
                case GEXF ->
                    "<gexf><graph><nodes>\n" + nodes("<node id='é@' label='@'/>\n") + "</nodes><edges>"
                            + edges("<edge source='é%s' target='é%s' weight='%s'/>\n") + "</edges></graph></gexf>";
                case PAJEK ->
                    "*Vertices " + size + "\n" + nodes("@ \"@\" 0.5 0.5\n") + "*Edges\n" + edges("%s %s %s\n");
                case PAJEK_MATRIX -> "*Vertices " + size + "\n*Matrix\n" + each("\n", row -> row(row, " "));
                case COORDINATES ->
                    "%%MatrixMarket matrix coordinate real symmetric\n" + size + " " + size + " " + edges + "\n"
                            + edges("%s %s %s\n");
                case ARRAY ->
                    "%%MatrixMarket matrix array real general\n" + size + " " + size + "\n"
                            + each("\n", row -> row(row, "\n"));
                case METIS ->
                    size + " " + edges + " 001\n"
                            + each(
                                    "",
                                    row -> each(
                                                    "",
                                                    column -> weights[row][column] > 0
                                                            ? (column + 1) + " " + weights[row][column] + " "
                                                            : "")
                                            + "\n");
                case BARE_MATRIX -> each("\n", row -> row(row, ","));
                case NAMED_MATRIX ->
                    nodes(";@") + "\n"
                            + each("\n", row -> (row + 1) + ";" + row(row, ";").replace('.', ','));
            };
        }
    }

    /** The larger files span several blocks of the input. */
    @Property(tries = 200, seed = "1")
    void aGraphIsRecognisedAndSurvivesARoundTrip(
            @ForAll Style style, @ForAll @IntRange(min = 3, max = 130) int nodes, @ForAll long seed)
            throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Sample sample = new Sample(nodes, random);
        byte[] bytes = sample.text(style)
                .replace("\n", new String[] {"\n", "\r\n", "\r"}[random.nextInt(3)])
                .getBytes(random.nextBoolean() ? UTF_8 : UTF_16);
        Graph graph = GraphReader.create()
                .withWeights(true)
                .load(new ByteArrayInputStream(random.nextBoolean() ? bytes : Texts.gzip(bytes)), "stream");
        assertThat(graph).isEqualTo(sample.graph.build());
    }

    @Property(tries = 8000, seed = "2")
    void aDamagedFileGivesAGraphOrAClearError(@ForAll Style style, @ForAll long seed, @ForAll boolean weighted)
            throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder(new Sample(random.nextInt(2, 7), random).text(style));
        String symbols = "<>/\"'[]&;,*%# \n\r-0129e.é\0";
        for (int edit = random.nextInt(4); edit >= 0 && !text.isEmpty(); edit--) {
            int at = random.nextInt(text.length());
            char symbol = symbols.charAt(random.nextInt(symbols.length()));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, at + random.nextInt(1, 20));
                case 3, 4 -> text.insert(at, symbol);
                default -> text.setCharAt(at, symbol);
            }
        }
        GraphReader reader = GraphReader.create()
                .withWeights(weighted)
                .withFormat(random.nextBoolean() ? style.format : GraphFormat.AUTO);
        try {
            assertThat(Texts.read(reader, text.toString()).nodeCount()).isPositive();
        } catch (GraphFormatException e) {
            assertThat(e).hasMessageStartingWith("edges");
        }
    }
}
