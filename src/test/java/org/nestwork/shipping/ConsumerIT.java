package org.nestwork.shipping;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Builds the documented examples as a project of their own, against the jar and without picocli. */
class ConsumerIT {
    private static final String LIBRARY =
            path(Built.library(), Built.origin(JsonFactory.class), Built.origin(NullMarked.class));

    @TempDir
    Path project;

    @BeforeEach
    void writeContacts() throws IOException {
        assertThat(Built.library()).hasExtension("jar");
        Files.writeString(
                project.resolve("contacts.csv"), "source,target\n" + String.join("\n", PairedCliques.edges()));
    }

    @Test
    void theReadmeRunsOnTheClassPath() throws Exception {
        writeMain("", example("README.md", ""));
        run("javac", "-cp", LIBRARY, "-d", "out", "Main.java");
        assertLevels(run("java", "--enable-native-access=ALL-UNNAMED", "-cp", path(LIBRARY, "out"), "app.Main"));
    }

    @Test
    void theReadmeRunsOnTheModulePath() throws Exception {
        writeMain("", example("README.md", ""));
        Files.writeString(project.resolve("module-info.java"), "module app { requires org.nestwork; }");
        run("javac", "-p", LIBRARY, "-d", "out", "module-info.java", "Main.java");
        assertLevels(
                run("java", "--enable-native-access=org.nestwork", "-p", path(LIBRARY, "out"), "-m", "app/app.Main"));
    }

    @Test
    void aJGraphTGraphGoesInAndItsClusteringComesOut() throws Exception {
        writeMain(example("docs/deployment.md", "## JGraphT"), """
                var graph = new org.jgrapht.graph.SimpleGraph<String, Object>(null, Object::new, false);
                for (String line : Files.readAllLines(Path.of("contacts.csv")).stream().skip(1).toList()) {
                    org.jgrapht.Graphs.addEdgeWithVertices(graph, line.split(",")[0], line.split(",")[1]);
                }
                for (Set<String> cluster : cluster(graph)) {
                    System.out.println(new TreeSet<>(cluster));
                }
                """, "org.jgrapht.alg.interfaces.ClusteringAlgorithm.*");
        String classPath = path(LIBRARY, Built.origin(org.jgrapht.Graph.class), "out");
        run("javac", "-cp", classPath, "-d", "out", "Main.java");
        List<String> nodes = Stream.iterate(0, node -> node + 1)
                .limit(PairedCliques.NODES)
                .map(PairedCliques::name)
                .toList();
        List<String> cliques = new ArrayList<>();
        for (int first = 0; first < nodes.size(); first += PairedCliques.CLIQUE) {
            cliques.add(nodes.subList(first, first + PairedCliques.CLIQUE).stream()
                    .sorted()
                    .toList()
                    .toString());
        }
        assertThat(run("java", "-cp", classPath, "app.Main").lines()).containsExactlyInAnyOrderElementsOf(cliques);
    }

    @TestFactory
    Stream<DynamicTest> eachRecipePrintsWhatItsPageSays() throws IOException {
        String page = "docs/recipes.md";
        List<String> headings = Files.readAllLines(Path.of(page)).stream()
                .filter(line -> line.startsWith("## "))
                .toList();
        assertThat(headings).isNotEmpty();
        return headings.stream()
                .map(heading -> DynamicTest.dynamicTest(heading, () -> {
                    writeMain("", example(page, heading));
                    run("javac", "-cp", LIBRARY, "-d", "out", "Main.java");
                    assertThat(run(
                                    "java",
                                    "--enable-native-access=ALL-UNNAMED",
                                    "-cp",
                                    path(LIBRARY, "out"),
                                    "app.Main"))
                            .isEqualToNormalizingNewlines(
                                    block(page, heading, "```text").stripLeading());
                }));
    }

    private static void assertLevels(String output) {
        assertThat(output).matches("4 groups with support [01][.]\\d+, Ada is in [0-3]\\R");
    }

    private static String path(Object... entries) {
        return Stream.of(entries).map(String::valueOf).collect(joining(File.pathSeparator));
    }

    /** The first block of Java after a heading. */
    private static String example(String page, String heading) throws IOException {
        return block(page, heading, "```java");
    }

    private static String block(String page, String heading, String fence) throws IOException {
        String text = Files.readString(Path.of(page));
        assertThat(text).containsSubsequence(heading, fence);
        int start = text.indexOf(fence, text.indexOf(heading)) + fence.length();
        return text.substring(start, text.indexOf("```", start));
    }

    private void writeMain(String methods, String statements, String... moreImports) throws IOException {
        String imports = Stream.concat(
                        Stream.of(
                                "java.nio.file.*",
                                "java.util.*",
                                "org.nestwork.*",
                                "org.nestwork.graph.*",
                                "org.nestwork.io.*"),
                        Stream.of(moreImports))
                .map(name -> "import " + name + ";")
                .collect(joining());
        Files.writeString(
                project.resolve("Main.java"),
                "package app; %s public class Main { %s public static void main(String[] args) throws Exception { %s } }"
                        .formatted(imports, methods, statements));
    }

    private String run(String tool, String... arguments) throws IOException, InterruptedException {
        return Jdk.run(project, tool, arguments);
    }
}
