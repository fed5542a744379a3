package org.nestwork.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Graph;
import org.nestwork.io.GraphWriter;
import org.nestwork.io.LevelTable;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Writes a random network, and its planted levels.",
        footer = {"%nExample:", "  nestwork generate symmetric --snr 4 -o edges.txt --truth truth.csv"})
final class GenerateCommand implements Callable<Integer> {
    static final double DEFAULT_SNR = 8;
    static final long DEFAULT_SEED = 1;

    @Parameters(paramLabel = "FAMILY", description = "One of ${COMPLETION-CANDIDATES}.")
    Family family = Family.SYMMETRIC;

    @Option(names = "--nodes", paramLabel = "N", description = "The number of nodes. Default: the paper's.")
    @Nullable
    Integer nodes;

    @Option(
            names = "--degree",
            paramLabel = "C",
            description = "The mean degree, or out-degree if directed. Default: ${DEFAULT-VALUE}.")
    double degree = Family.DEFAULT_DEGREE;

    @Option(
            names = "--snr",
            paramLabel = "S",
            description = "The signal-to-noise ratio of each split. Default: ${DEFAULT-VALUE}.")
    double snr = DEFAULT_SNR;

    @Option(
            names = "--branching",
            paramLabel = "B",
            split = ",",
            description = "The parts in each split, coarsest first, as in 3,3,3.")
    int[] branching = {};

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Equal seeds give equal networks. Default: ${DEFAULT-VALUE}.")
    long seed = DEFAULT_SEED;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "EDGES",
            required = true,
            description = "The edge list to write, or - for standard output.")
    Path edges = Path.of("-");

    @Option(names = "--truth", paramLabel = "CSV", description = "Where to write the planted levels.")
    @Nullable
    Path truth;

    private final Terminal terminal;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Outputs.check(truth == null ? List.of(edges) : List.of(edges, truth));
        PlantedGraph planted = family.model(nodes == null ? family.defaultNodeCount() : nodes, degree, snr, branching)
                .generate(seed);
        if (Outputs.isStandardStream(edges)) {
            GraphWriter.write(planted.graph(), terminal.data());
        } else {
            GraphWriter.write(planted.graph(), edges);
        }
        if (truth != null) {
            LevelTable table = LevelTable.of(planted.graph().labels(), planted.levels());
            if (Outputs.isStandardStream(truth)) {
                table.write(terminal.data());
            } else {
                table.write(truth);
            }
        }
        report(planted);
        return ExitCode.OK;
    }

    private void report(PlantedGraph planted) {
        Graph graph = planted.graph();
        terminal.err()
                .printf(
                        Locale.ROOT,
                        "Generated %,d nodes and %,d edges in %s groups.%n",
                        graph.nodeCount(),
                        graph.edgeCount(),
                        groupCounts(planted));
        long isolated = IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) == 0)
                .count();
        if (isolated > 0) {
            terminal.err().println("Nodes without edges are listed as self-loops: " + isolated + ".");
        }
    }

    static String groupCounts(PlantedGraph planted) {
        return planted.levels().stream()
                .map(level -> Integer.toString(level.groupCount()))
                .collect(Collectors.joining("/"));
    }
}
