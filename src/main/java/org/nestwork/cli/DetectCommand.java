package org.nestwork.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.io.HierarchyReader;
import org.nestwork.io.HierarchyWriter;
import org.nestwork.io.NodeLabels;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.OutputFile;
import org.nestwork.report.Report;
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
            "  nestwork detect edges.csv --level main -o groups.csv",
            "  nestwork detect friends.graphml --labels classes.csv -o report.html -o figure.svg",
            "  nestwork detect contacts.txt.gz --columns 2,3 --method paper -o -"
        })
final class DetectCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "A network in any format of --format, which may be gzipped, or - for standard input.")
    Path input = Path.of("-");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "A file to write: .csv, .json, .graphml, .nwk, .svg or .html; or - for CSV on standard output."
                            + " May be repeated.")
    List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--labels",
            paramLabel = "FILE",
            description =
                    "Known labels to compare the groups with: a node and its label on each row, or a label for each point in order.")
    @Nullable
    Path labelFile;

    @Option(
            names = "--finest",
            paramLabel = "FILE",
            description = "Finest groups to build the levels on: a node and its group on each row.")
    @Nullable
    Path finestFile;

    @Option(
            names = "--previous",
            paramLabel = "OLD.json",
            description = "Starts from an earlier result, and keeps its group ids. -o may name the same file.")
    @Nullable
    Path previousFile;

    @Option(names = "--full", description = "With --previous: detects afresh, and hands on the ids.")
    boolean full;

    @Option(
            names = "--group-table",
            paramLabel = "FILE",
            description = "Writes a CSV with a row for each group of each level; - for standard output.")
    @Nullable
    Path groupTable;

    @Option(names = "--max-size", paramLabel = "N", description = "Adds a column max_N with no group above N nodes.")
    @Nullable
    Integer maxSize;

    @Option(
            names = "--min-size",
            paramLabel = "N",
            description = "Adds a column min_N, in which smaller groups have joined a neighbour.")
    @Nullable
    Integer minSize;

    @Mixin
    DetectorOptions options = new DetectorOptions();

    @Option(names = "--cut", paramLabel = "K", description = "Adds a column cut_K with exactly K groups.")
    @Nullable
    Integer cut;

    @Option(
            names = "--level",
            paramLabel = "main|N",
            description = "Writes just node,group to the CSV, for the main level or level N.")
    @Nullable
    String level;

    @Mixin
    InputOptions sources = new InputOptions();

    private final Terminal terminal;

    DetectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        HierarchyDetector detector = options.detector(terminal).withFullUpdates(full);
        Selection selection = new Selection(cut, level, maxSize, minSize);
        checkArguments(selection);
        Hierarchy previous = previousFile == null ? null : HierarchyReader.read(previousFile);
        long start = System.nanoTime();
        Graph graph = sources.read(input, labelFile, detector, options, terminal);
        Duration reading = Duration.ofNanos(System.nanoTime() - start);
        Map<String, String> labels = sources.readLabels(input, labelFile, graph, terminal);
        Partition finest =
                finestFile == null ? null : NodeLabels.readPartition(finestFile, graph, terminal.err()::println);
        selection.checkCut(graph.nodeCount(), "the graph's " + Messages.count(graph.nodeCount(), "node"));
        if (finest != null) {
            selection.checkCut(finest.groupCount(), "the " + finest.groupCount() + " of --finest");
        }
        start = System.nanoTime();
        Hierarchy hierarchy = detect(detector, graph, finest, previous);
        Duration detecting = Duration.ofNanos(System.nanoTime() - start);
        PrintWriter out = Outputs.forText(allOutputs(), terminal);
        Summary.print(graph, hierarchy, selection.cutOf(hierarchy).stream().toList(), detecting, out);
        if (previous != null) {
            Summary.printChanges(hierarchy, out);
            hierarchy
                    .update()
                    .filter(update -> 10L * update.sharedNodes() < Math.min(graph.nodeCount(), previous.nodeCount()))
                    .ifPresent(update -> terminal.err()
                            .println("The previous result shares only " + Messages.count(update.sharedNodes(), "node")
                                    + " with this graph, so hardly any id was kept. Is it of another graph?"));
        }
        Report report = Report.of(graph, hierarchy);
        report = Outputs.isStandardStream(input) ? report : report.withTitle(String.valueOf(input.getFileName()));
        report = labels.isEmpty() ? report : report.withLabels(labels);
        printScores(hierarchy, report.labelScores(), out);
        write(selection.writerOf(hierarchy, graph).withTimes(reading, detecting), report);
        selection.checkRange(hierarchy, outputs);
        selection.noteUnwritten(outputs, terminal.err()::println);
        return ExitCode.OK;
    }

    private static Hierarchy detect(
            HierarchyDetector detector, Graph graph, @Nullable Partition finest, @Nullable Hierarchy previous) {
        if (previous != null) {
            return detector.update(previous, graph);
        }
        return finest == null ? detector.detect(graph) : detector.detect(graph, finest);
    }

    /** Standard output comes last, so that the files exist even if the reader of a pipe has closed it. */
    private void write(HierarchyWriter writer, Report report) throws IOException {
        if (groupTable != null && !Outputs.isStandardStream(groupTable)) {
            writer.writeGroupTable(groupTable);
        }
        Outputs.write(outputs, writer, report, terminal);
        if (groupTable != null && Outputs.isStandardStream(groupTable)) {
            writer.writeGroupTable(terminal.data());
        }
    }

    private List<Path> allOutputs() {
        return Stream.concat(outputs.stream(), Stream.ofNullable(groupTable)).toList();
    }

    private void checkArguments(Selection selection) throws IOException {
        if (previousFile != null && finestFile != null) {
            throw new IllegalArgumentException("--previous and --finest both give groups to start from; use only one");
        }
        if (full && previousFile == null) {
            throw new IllegalArgumentException("--full needs --previous");
        }
        if (options.groups != null) {
            selection.checkCut(options.groups, "--groups " + options.groups);
        }
        Outputs.protect(input, allOutputs());
        Outputs.check(allOutputs());
        Outputs.checkFormats(outputs);
        sources.check(options, labelFile);
        checkSideInput("--node-names", sources.table.nodeNames, allOutputs());
        checkSideInput("--attributes", sources.attributes, allOutputs());
        for (Path layer : sources.layers) {
            checkSideInput("--layer", layer, allOutputs());
        }
        checkSideInput("--labels", labelFile, allOutputs());
        checkSideInput("--finest", finestFile, allOutputs());
        // The new JSON may replace the old one, which is read first and replaced in one step.
        checkSideInput(
                "--previous",
                previousFile,
                Stream.concat(
                                outputs.stream()
                                        .filter(output ->
                                                !OutputFile.extension(output).equals("json")),
                                Stream.ofNullable(groupTable))
                        .toList());
    }

    private static void checkSideInput(String option, @Nullable Path file, List<Path> outputs) throws IOException {
        if (file == null) {
            return;
        }
        if (Outputs.isStandardStream(file)) {
            throw new IllegalArgumentException(option + " needs a file, not standard input");
        }
        if (Files.notExists(file)) {
            throw new NoSuchFileException(file.toString());
        }
        Outputs.protect(file, outputs);
    }

    private static void printScores(Hierarchy hierarchy, List<Double> scores, PrintWriter out) {
        int main = hierarchy.levels().indexOf(hierarchy.mainLevel());
        for (int index = 0; index < scores.size(); index++) {
            out.println("AMI of level " + (index + 1) + " with the labels: " + ScoreTable.rounded(scores.get(index))
                    + (index == main ? Summary.MAIN_MARK : ""));
        }
    }
}
