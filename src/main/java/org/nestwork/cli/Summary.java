package org.nestwork.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;

/** The short table of a hierarchy's levels. */
final class Summary {
    private static final int LISTED_SIZES = 5;

    private Summary() {}

    static void print(Hierarchy hierarchy, Duration time, PrintWriter out) {
        Provenance run = hierarchy.provenance();
        out.println(String.format(
                Locale.ROOT,
                "%,d nodes, %,d %sedges; method %s, back end %s, seed %d; %.2f s",
                hierarchy.nodeCount(),
                hierarchy.edgeCount(),
                run.weighted() ? "weighted " : "",
                run.method(),
                backend(run),
                run.seed(),
                time.toNanos() / 1e9));
        int width = hierarchy.levels().stream()
                .mapToInt(level -> sizes(level.partition()).length())
                .max()
                .orElse(0);
        String row = "%5s  %6s  %-" + Math.max(width, "sizes".length()) + "s  %s";
        out.println(String.format(Locale.ROOT, row, "level", "groups", "sizes", "evidence"));
        int number = 1;
        for (Level level : hierarchy.levels()) {
            out.println(String.format(
                    Locale.ROOT,
                    row,
                    number++,
                    level.groupCount(),
                    sizes(level.partition()),
                    evidence(level.evidence())));
        }
    }

    private static String backend(Provenance run) {
        return run.backend().equals(run.denseBackend())
                ? run.backend()
                : run.backend() + " (sparse) and " + run.denseBackend() + " (dense)";
    }

    private static String sizes(Partition partition) {
        int count = partition.groupCount();
        if (count <= LISTED_SIZES) {
            return IntStream.range(0, count)
                    .mapToObj(group -> Integer.toString(partition.groupSize(group)))
                    .collect(Collectors.joining(", "));
        }
        int smallest = partition.groupSize(count - 1);
        return smallest == partition.groupSize(0)
                ? smallest + " each"
                : String.format(
                        Locale.ROOT,
                        "%d to %d, median %d",
                        smallest,
                        partition.groupSize(0),
                        partition.groupSize(count / 2));
    }

    private static String evidence(Evidence evidence) {
        String words = switch (evidence.kind()) {
            case NONE -> "no structure found";
            case GIVEN -> "given";
            case EIGENVALUES -> String.format(Locale.ROOT, "%.0f negative eigenvalues", evidence.score());
            case PROJECTION_ERROR ->
                String.format(Locale.ROOT, "%.0f%% of the projection-error misfit removed", 100 * evidence.score());
            case BITS_SAVED -> String.format(Locale.ROOT, "%,.0f bits saved", evidence.score());
        };
        return evidence.degenerate() ? words + "; degenerate: another grouping is as good" : words;
    }
}
