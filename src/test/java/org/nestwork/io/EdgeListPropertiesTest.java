package org.nestwork.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.nestwork.graph.Graph;

class EdgeListPropertiesTest {
    @Provide
    Arbitrary<List<String>> labels() {
        return Arbitraries.strings()
                .withChars("ab \t,;|\"#%\r\né中")
                .ofMinLength(1)
                .ofMaxLength(12)
                .list()
                .uniqueElements()
                .ofMinSize(2)
                .ofMaxSize(20);
    }

    @Property(tries = 500, seed = "1")
    void anyLabelsSurviveARoundTrip(@ForAll("labels") List<String> labels) throws IOException {
        Graph graph = Texts.path(labels.toArray(String[]::new));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GraphWriter.write(graph, out);
        assertThat(Texts.read(out.toByteArray())).isEqualTo(graph);
    }

    @Property(tries = 300, seed = "2")
    void weightsAreRoundedAsJavaRoundsThem(
            @ForAll @LongRange(min = 1) long digits, @ForAll @IntRange(max = 20) int scale) throws IOException {
        String weight = BigDecimal.valueOf(digits, scale).toPlainString();
        assertThat(Texts.read(GraphReader.create().withWeights(true), "a b " + weight)
                        .weight(0, 0))
                .isEqualTo(Double.parseDouble(weight));
    }

    @Property(tries = 2000, seed = "3")
    void aDamagedFileGivesAGraphOrAClearError(
            @ForAll @Size(min = 1, max = 8) List<@IntRange(max = 1 << 20) Integer> edits,
            @ForAll boolean gzipped,
            @ForAll boolean weighted)
            throws IOException {
        byte[] bytes = "# c\nsource,target,weight\n\"a \"\"x\"\"\",b,1.5\r\nb,c,2\n1,2,3\n".getBytes(UTF_8);
        bytes = gzipped ? Texts.gzip(bytes) : bytes;
        byte[] symbols = "\",;\t \r\n#-0é\0".getBytes(UTF_8);
        for (int edit : edits) {
            bytes[edit % bytes.length] = symbols[edit / bytes.length % symbols.length];
        }
        try {
            assertThat(GraphReader.create()
                            .withWeights(weighted)
                            .load(new ByteArrayInputStream(bytes), "edges")
                            .nodeCount())
                    .isPositive();
        } catch (GraphFormatException e) {
            assertThat(e).hasMessageStartingWith("edges");
        }
    }
}
