package org.nestwork.cli;

import java.io.PrintWriter;
import java.time.Duration;
import org.nestwork.HierarchyDetector;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "demo",
        description = "Generates a network with three planted levels, finds them and scores the result.")
final class DemoCommand implements Runnable {
    @Mixin
    DetectorOptions options = new DetectorOptions();

    private final Terminal terminal;

    DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        HierarchyDetector detector = options.detector(terminal);
        PrintWriter out = terminal.out();
        PlantedGraph planted =
                Family.SYMMETRIC.model(GenerateCommand.DEFAULT_SNR).generate(GenerateCommand.DEFAULT_SEED);
        out.println("Generated the paper's symmetric network, with planted levels of "
                + GenerateCommand.groupCounts(planted) + " groups.");
        out.println();
        long start = System.nanoTime();
        Hierarchy hierarchy = detector.detect(planted.graph());
        Summary.print(hierarchy, Duration.ofNanos(System.nanoTime() - start), out);
        out.println();
        ScoreTable.print(hierarchy.levels().stream().map(Level::partition).toList(), planted.levels(), out);
    }
}
