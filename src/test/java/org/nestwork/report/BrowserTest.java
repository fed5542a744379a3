package org.nestwork.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.Examples;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;

class BrowserTest {
    private static final Path CHROMIUM = Path.of("/usr/bin/chromium");

    @TempDir
    Path folder;

    @Test
    void aReaderCanClickTypeAndUseTheKeysOnANarrowScreen() throws Exception {
        assertThat(visit(Cliques.report(), "browse"))
                .contains(
                        "click Level 2, group 0: 8 nodes",
                        "members n9|n11|n0|n3|n6|n2|n5|n8",
                        "make-up blue|4|red|3|no label|1",
                        "supports 0.70|0.65",
                        "keys Level 1, group 2: 4 nodes",
                        "links Level 1, group 0|4|1",
                        "sorted n2|n5|n8|n11",
                        "file members-2.csv",
                        "saved node,label,edges,confidence;n11,blue,4,0;n8,blue,3,0;n5,blue,3,0;n2,blue,3,0;",
                        "quoted true",
                        "path Level 1, group 1 (leftover)|Level 2, group 1|All nodes",
                        "hostile true, images 0",
                        "styled grid",
                        "overflow false",
                        "picture true");
    }

    @Test
    void aReaderCanStartAtTheMainLevelZoomAndLinkToAView() throws Exception {
        assertThat(visit(Report.of(Examples.GRAPH, Examples.structured()), "explore"))
                .contains(
                        "opens n0, n4|Level 2, group 0|0.99|5|n8, n12|Level 2, group 1|0.97|6|leftover|Level 2, group 2 (leftover)|1.00|7",
                        "drawn Colours are the groups of the main level, as in the list. 19 nodes and 26 edges.",
                        "node n12",
                        "zoomed Level 2, group 1: 8 nodes",
                        "facts Id 6 · Support 0.97",
                        "inside Level 1, group 2: 4 nodes",
                        "address #group=2&zoom=6 true",
                        "out All 19 nodes",
                        "reopened Level 2, group 1: 8 nodes|Level 1, group 2: 4 nodes",
                        "by name All 19 nodes|n5",
                        "stale The link names a group that this result does not have.|All 19 nodes",
                        "overflow false");
    }

    @Test
    void coarserCutsLeadIntoALevelOfManyGroups() throws Exception {
        Graph graph = Graph.of(
                400, IntStream.range(0, 399).toArray(), IntStream.range(1, 400).toArray());
        Partition pairs =
                Partition.of(IntStream.range(0, 400).map(node -> node / 2).toArray());
        int[] merges = IntStream.concat(
                        IntStream.range(0, 200).filter(group -> group % 10 > 0),
                        IntStream.range(1, 20).map(ten -> 10 * ten))
                .flatMap(group -> IntStream.of(group - 1, group))
                .toArray();
        assertThat(visit(Report.of(graph, oneLevel(graph, pairs).merges(merges).build()), "cuts#zoom=cut20.3"))
                .contains(
                        "linked Cut into 20, group 3: 20 nodes",
                        "wheel true, node named true",
                        "address #group=cut20.0&zoom=cut20.0");
    }

    @Test
    void linksKeepTheirDirectionSignAndSides() throws Exception {
        Graph graph = Graph.builder()
                .directed()
                .signed()
                .addEdge("a", "b", 1)
                .addEdge("c", "d", 1)
                .addEdge("a", "d", 2.5)
                .addEdge("c", "b", -4)
                .build();
        Hierarchy hierarchy = oneLevel(graph, Partition.of(0, 0, 1, 1))
                .merges(0, 1)
                .sides(true, 0, 1, 0, 1)
                .build();
        assertThat(visit(Report.of(graph, hierarchy), "arcs#group=0"))
                .contains(
                        "links Group|Nodes|Net weight out|in|Level 1, group 1|2|2.5|-4",
                        "columns Node|Side|Out|In|Confidence",
                        "key Colours are the groups of the main level, as in the list. 4 nodes and 4 edges. Squares are on side 1. Dashed edges are negative.");
    }

    private static Hierarchy.Builder oneLevel(Graph graph, Partition groups) {
        return Hierarchy.builder(
                        graph.labels(), graph.edgeCount(), new Provenance("refined", "java", "java", 1, false, 0))
                .addLevel(groups, Affinity.of(graph, groups), Evidence.of(Evidence.Kind.GIVEN, 0))
                .confidences(new double[graph.nodeCount()]);
    }

    /** What the visitor saw on a tour, whose name may be followed by a fragment. */
    private List<String> visit(Report report, String tour) throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(CHROMIUM), "Skipped: the report's page is tested in " + CHROMIUM);
        Path page = folder.resolve("page.html");
        report.write(page);
        addVisitor(page);
        List<String> seen = open(page.toUri() + "?tour=" + tour)
                .replace("&amp;", "&")
                .lines()
                .toList();
        assertThat(Files.readString(folder.resolve("log"))).doesNotContain(":CONSOLE");
        return seen;
    }

    /** The page's own script and style must still pass its policy by their hashes. */
    private static void addVisitor(Path page) throws IOException {
        try (InputStream script = Objects.requireNonNull(BrowserTest.class.getResourceAsStream("visitor.js"))) {
            String visitor =
                    "<script nonce='visitor' type='module'>" + new String(script.readAllBytes(), UTF_8) + "</script>";
            String html = Files.readString(page).replace("script-src ", "script-src 'nonce-visitor' ");
            Files.writeString(page, html.replace("</body>", visitor + "</body>"));
        }
    }

    /** Chromium's main process dies of a signal on rare runs. Three deaths in a row fail the test. */
    private String open(String address) throws IOException, InterruptedException {
        int status = browse(address);
        for (int retry = 0; retry < 2 && status > 128; retry++) {
            status = browse(address);
        }
        assertThat(status).as(Files.readString(folder.resolve("log"))).isZero();
        return Files.readString(folder.resolve("dom"));
    }

    private int browse(String address) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                CHROMIUM.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--enable-logging=stderr",
                "--window-size=500,900",
                // Virtual time gives an animation no steady frames.
                "--force-prefers-reduced-motion",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                "--virtual-time-budget=20000",
                "--dump-dom",
                address));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("dom").toFile())
                .redirectError(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
            return browser.exitValue();
        } finally {
            browser.descendants().forEach(ProcessHandle::destroyForcibly);
            browser.destroyForcibly();
        }
    }
}
