package org.nestwork.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.io.GraphFormat;
import org.nestwork.io.GraphReader;
import org.nestwork.io.HierarchyWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "detect",
        description = "Finds the levels of groups in a network, and prints a table of them.",
        footer = {
            "%nExamples:",
            "  nestwork detect edges.csv -o groups.csv -o result.json",
            "  nestwork detect contacts.txt.gz --columns 2,3 --method paper -o -"
        })
final class DetectCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "An edge list or GML file, which may be gzipped, or - for standard input.")
    Path input = Path.of("-");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A .csv or .json file to write, or - for CSV on standard output. May be repeated.")
    List<Path> outputs = new ArrayList<>();

    @Mixin
    DetectorOptions options = new DetectorOptions();

    @Option(names = "--cut", paramLabel = "K", description = "Adds a column cut_K with exactly K groups.")
    @Nullable
    Integer cut;

    @Option(names = "--weighted", description = "Uses the edge weights.")
    boolean weighted;

    @Option(
            names = "--columns",
            paramLabel = "SOURCE,TARGET[,WEIGHT]",
            description = "Header names, or positions counted from 1.")
    @Nullable
    String columns;

    @Option(names = "--format", paramLabel = "F", description = "The input's format: ${COMPLETION-CANDIDATES}.")
    GraphFormat format = GraphFormat.AUTO;

    private final Terminal terminal;

    DetectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        HierarchyDetector detector = options.detector(terminal);
        checkArguments();
        long start = System.nanoTime();
        Graph graph = read();
        Duration reading = Duration.ofNanos(System.nanoTime() - start);
        Hierarchy hierarchy = detector.detect(graph);
        Duration detecting = Duration.ofNanos(System.nanoTime() - start).minus(reading);
        Summary.print(hierarchy, detecting, Outputs.useStandardOutput(outputs) ? terminal.err() : terminal.out());
        write(HierarchyWriter.of(hierarchy).withTimes(reading, detecting));
        return ExitCode.OK;
    }

    private void checkArguments() throws IOException {
        if (cut != null && cut < 1) {
            throw new IllegalArgumentException("--cut needs at least 1 group, not " + cut);
        }
        if (cut != null && options.groups != null && cut > options.groups) {
            throw new IllegalArgumentException(
                    "--cut " + cut + " asks for more groups than --groups " + options.groups);
        }
        Outputs.protect(input, outputs);
        Outputs.check(outputs);
        outputs.stream().filter(output -> !Outputs.isStandardStream(output)).forEach(HierarchyWriter::checkName);
    }

    private Graph read() throws IOException {
        GraphReader reader =
                GraphReader.create().withFormat(format).withWeights(weighted).withNotices(terminal.err()::println);
        reader = columns == null ? reader : reader.withColumns(columns.split(",", -1));
        return Outputs.isStandardStream(input) ? reader.load(terminal.in(), "standard input") : reader.load(input);
    }

    private void write(HierarchyWriter levels) throws IOException {
        HierarchyWriter writer = cut == null ? levels : levels.withCut(cut);
        // Files go first, so that a closed pipe cannot cost them.
        for (Path output : outputs) {
            if (!Outputs.isStandardStream(output)) {
                writer.write(output);
            }
        }
        if (Outputs.useStandardOutput(outputs)) {
            writer.writeCsv(terminal.data());
        } else if (cut != null && outputs.isEmpty()) {
            terminal.err().println("The cut is only written to an output; add -o FILE.csv or -o -.");
        }
    }
}
