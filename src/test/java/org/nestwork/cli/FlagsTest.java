package org.nestwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nestwork.io.text.Advice;

class FlagsTest {
    private static String errors(String input, String options, int status) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                Terminal.of(new ByteArrayInputStream(input.getBytes(UTF_8)), new ByteArrayOutputStream(), err, false);
        assertThat(Main.run(terminal, ("detect - " + options).split(" "))).isEqualTo(status);
        return err.toString(UTF_8);
    }

    @Test
    void callsBecomeFlags() {
        assertThat(Flags.in("give withFormat(GraphFormat.MATRIX).withBipartite(true), or withEncoding."))
                .isEqualTo("give --format matrix --bipartite, or --encoding.");
        assertThat(Flags.in("give withWeights(true)." + Advice.columns(0, 1, 3) + "."))
                .isEqualTo("give --weighted --columns 1,2,4.");
        assertThat(Flags.in("as in " + Advice.columnsNamed("l'a $1", "\"b\\)")))
                .isEqualTo("as in --columns 'l'\\''a $1,\"b\\)'");
        String quoted = "data/withSigns.csv: the node 'withColumns'";
        assertThat(Flags.in(quoted)).isEqualTo(quoted);
    }

    @Test
    void adviceWorksWhenFollowed() {
        String timed = "time,a,b\n1,x,y\n";
        assertThat(errors(timed, "", 2)).contains("--columns 2,3");
        assertThat(errors(timed, "--columns 2,3", 0)).contains("Read an edge list");
        String weighted = "source,target,weight\nx,y,2\n";
        assertThat(errors(weighted, "", 0)).contains("--weighted uses them");
        assertThat(errors(weighted, "--weighted", 0)).doesNotContain("not used");
    }

    @Test
    void theReadersNameNoFlagAndEachCallThatTheyNameHasOne() throws IOException {
        Pattern literal = Pattern.compile("\"(?:[^\"\\\\\n]++|\\\\.)*+\"");
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/nestwork/io"))) {
            sources = files.filter(Files::isRegularFile).toList();
        }
        assertThat(sources).isNotEmpty();
        for (Path source : sources) {
            literal.matcher(Files.readString(source)).results().forEach(found -> {
                String text = " " + found.group().substring(1).replace("\\\"", "\"");
                assertThat(text).doesNotContainPattern("--(?!add-modules|long=)[a-z]{2}");
                // The command line always gives the writer its graph.
                assertThat(Flags.in(text)).doesNotContainPattern("\\bwith(?!Graph\\b)[A-Z]");
            });
        }
    }
}
