package org.nestwork.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Gatherers;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;

/** The partitions of igraph's Leiden and Infomap, which are kept on disk between runs. */
final class Peers {
    /** Plain modularity comes first. */
    static final List<String> RESOLUTIONS = List.of("1", "0.1", "0.25", "0.5", "2", "4", "10");

    private static final String SCRIPT = "partitions.py";

    /** Not in target/bench, which each build empties. */
    private static final Path CACHE = Bench.ROOT.resolve("target/peers");

    /** One partition for each program that was asked for. */
    record Run(List<Partition> partitions) {
        Partition leiden() {
            return partitions.getFirst();
        }

        Partition infomap() {
            return partitions.getLast();
        }
    }

    private final Path scratch = Scratch.folder();

    /** What a result depends on beside its input: igraph's version and the script. */
    private final String program;

    Peers() throws IOException {
        program = Files.readString(python(List.of())) + Files.readString(Children.SCRIPTS.resolve(SCRIPT));
    }

    /** For each seed from 1 up, Leiden at every resolution. */
    List<Run> leiden(Graph graph, int seeds) throws IOException {
        return on(graph, seeds, RESOLUTIONS);
    }

    /** For each seed from 1 up, plain Leiden and Infomap. */
    List<Run> on(Graph graph, int seeds) throws IOException {
        return on(graph, seeds, List.of("1", "infomap"));
    }

    private List<Run> on(Graph graph, int seeds, List<String> programs) throws IOException {
        String edges = edgeList(graph);
        Path kept = CACHE.resolve(UUID.nameUUIDFromBytes((program + seeds + programs + edges).getBytes(UTF_8))
                .toString());
        if (!Files.exists(kept)) {
            Path input = Files.writeString(scratch.resolve("edges"), edges);
            List<String> arguments = new ArrayList<>(List.of(input.toString(), String.valueOf(seeds)));
            arguments.addAll(programs);
            keep(python(arguments), kept);
        }
        return Files.readAllLines(kept).stream()
                .map(line -> Partition.of(Arrays.stream(line.split(" ", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray()))
                .gather(Gatherers.windowFixed(programs.size()))
                .map(Run::new)
                .toList();
    }

    /** Renames a finished copy, so that an interrupted run leaves no partial result to be trusted later. */
    private static void keep(Path output, Path kept) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(CACHE), "draft", "");
        Files.copy(output, draft, StandardCopyOption.REPLACE_EXISTING);
        Files.move(draft, kept, StandardCopyOption.ATOMIC_MOVE);
    }

    private static String edgeList(Graph graph) {
        StringBuilder text = new StringBuilder().append(graph.nodeCount()).append('\n');
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int position = 0; position < graph.degree(node); position++) {
                int other = graph.neighbor(node, position);
                if (other > node) {
                    text.append(node + " " + other + " " + graph.weight(node, position) + "\n");
                }
            }
        }
        return text.toString();
    }

    /** Returns the file with the script's output. */
    private Path python(List<String> arguments) throws IOException {
        List<String> command = Children.script(SCRIPT);
        command.addAll(arguments);
        Path output = scratch.resolve("out");
        int status = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .onExit()
                .join()
                .exitValue();
        if (status == Children.MISSING) {
            throw new IOException("Leiden and Infomap need the module igraph in " + command.getFirst());
        }
        if (status != 0) {
            throw new IOException(String.join(" ", command) + " ended with status " + status);
        }
        return output;
    }
}
