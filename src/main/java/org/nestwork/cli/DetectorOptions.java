package org.nestwork.cli;

import org.jspecify.annotations.Nullable;
import org.nestwork.Backend;
import org.nestwork.HierarchyDetector;
import org.nestwork.Method;
import org.nestwork.Metric;
import org.nestwork.Scaling;
import org.nestwork.io.GraphReader;
import picocli.CommandLine.Option;

/** The options that set up a detector. One that is not given keeps the library's default. */
final class DetectorOptions {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "refined (the default), paper or degree-corrected.")
    @Nullable
    Method method;

    @Option(names = "--backend", paramLabel = "BACKEND", description = "auto (the default), native or java.")
    @Nullable
    Backend backend;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random choice. Default: 1.")
    @Nullable
    Long seed;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use. Default: one for each core.")
    @Nullable
    Integer threads;

    @Option(names = "--groups", paramLabel = "K", description = "Fixes the number of finest groups.")
    @Nullable
    Integer groups;

    @Option(
            names = "--metric",
            paramLabel = "METRIC",
            description = "euclidean or cosine. Default: cosine for sparse points.")
    @Nullable
    Metric metric;

    @Option(
            names = "--scale",
            paramLabel = "HOW",
            description = "auto (the default), none or standard: whether the columns of points get one spread.")
    @Nullable
    Scaling scaling;

    @Option(
            names = "--neighbors",
            paramLabel = "K",
            description = "How many others a point, or a node by its attributes, is linked to.")
    @Nullable
    Integer neighbors;

    @Option(names = "--all-levels", description = "Also reports the levels that lack support.")
    boolean allLevels;

    @Option(
            names = {"-q", "--quiet"},
            description = "Shows no progress at the terminal.")
    boolean quiet;

    GraphReader reader(Terminal terminal) {
        GraphReader reader = quiet ? GraphReader.create() : GraphReader.create().withProgress(terminal.status()::show);
        return threads == null ? reader : reader.withThreads(threads);
    }

    HierarchyDetector detector(Terminal terminal) {
        HierarchyDetector detector = HierarchyDetector.create().withAllLevels(allLevels);
        if (!quiet) {
            terminal.status().show("Reading", 0);
            detector = detector.withProgress(terminal.status()::show);
        }
        detector = method == null ? detector : detector.withMethod(method);
        detector = backend == null ? detector : detector.withBackend(backend);
        detector = seed == null ? detector : detector.withSeed(seed);
        detector = threads == null ? detector : detector.withThreads(threads);
        detector = metric == null ? detector : detector.withMetric(metric);
        detector = scaling == null ? detector : detector.withScaling(scaling);
        detector = neighbors == null ? detector : detector.withNeighbors(neighbors);
        return groups == null ? detector : detector.withGroups(groups);
    }
}
