package org.nestwork.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.io.HierarchyWriter;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Generates a network with three planted levels, finds and scores them, and writes a report.")
final class DemoCommand implements Callable<Integer> {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A file to write, as for detect. May be repeated. Default: nestwork-demo.html.")
    List<Path> outputs = new ArrayList<>();

    @Mixin
    DetectorOptions options = new DetectorOptions();

    private final Terminal terminal;

    DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        HierarchyDetector detector = options.detector(terminal);
        List<Path> files = outputs.isEmpty() ? List.of(DemoReport.placeIn(Path.of(""))) : outputs;
        Outputs.check(files);
        Outputs.checkFormats(files);
        PrintWriter out = Outputs.forText(files, terminal);
        PlantedGraph planted =
                Family.SYMMETRIC.model(GenerateCommand.DEFAULT_SNR).generate(GenerateCommand.DEFAULT_SEED);
        out.println("Generated the paper's symmetric network, with planted levels of "
                + GenerateCommand.groupCounts(planted) + " groups.");
        out.println();
        long start = System.nanoTime();
        Hierarchy hierarchy = detector.detect(planted.graph());
        Summary.print(planted.graph(), hierarchy, List.of(), Duration.ofNanos(System.nanoTime() - start), out);
        out.println();
        ScoreTable.print(hierarchy.levels().stream().map(Level::partition).toList(), planted.levels(), out);
        Report report = Report.of(planted.graph(), hierarchy).withTitle(DemoReport.TITLE);
        Outputs.write(files, HierarchyWriter.of(hierarchy).withGraph(planted.graph()), report, terminal);
        files.stream()
                .filter(file -> !Outputs.isStandardStream(file))
                .forEach(file -> out.println("Wrote " + file.toAbsolutePath()));
        return ExitCode.OK;
    }
}
