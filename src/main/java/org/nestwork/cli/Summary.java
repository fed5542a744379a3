package org.nestwork.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.GroupChange;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;
import org.nestwork.graph.Update;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.GraphWords;

/** The short table of a hierarchy's levels. */
final class Summary {
    static final String MAIN_MARK = "  <- main";

    private static final int LISTED_SIZES = 5;
    private static final String NO_STRUCTURE = "no structure found";
    private static final Row HEADER = new Row("level", "groups", "sizes", "evidence", "support", "modularity", false);

    /** Scripts read the first four columns, so they keep their places. */
    private record Row(
            String level,
            String groups,
            String sizes,
            String evidence,
            String support,
            String modularity,
            boolean main) {
        static Row of(String name, Partition groups, String evidence, double support, double modularity, boolean main) {
            return new Row(
                    name,
                    Integer.toString(groups.groupCount()),
                    Summary.sizes(groups),
                    evidence,
                    Messages.decimal(support, 2),
                    Messages.decimal(modularity, 3),
                    main);
        }

        String format(String layout) {
            return String.format(Locale.ROOT, layout, level, groups, sizes, evidence, support, modularity)
                    + (main ? MAIN_MARK : "");
        }
    }

    private Summary() {}

    static void print(Graph graph, Hierarchy hierarchy, List<Partition> cuts, Duration time, PrintWriter out) {
        Provenance run = hierarchy.provenance();
        out.println(String.format(
                Locale.ROOT,
                "%,d nodes, %,d %ss; method %s, back end %s, seed %d; %.2f s",
                hierarchy.nodeCount(),
                GraphWords.edgeCount(graph),
                GraphWords.edge(hierarchy),
                run.method(),
                backend(run),
                run.seed(),
                time.toNanos() / 1e9));
        List<Row> rows = new ArrayList<>(List.of(HEADER));
        IntStream.range(0, hierarchy.levels().size()).forEach(index -> rows.add(levelRow(hierarchy, index)));
        cuts.forEach(cut -> rows.add(cutRow(graph, hierarchy.levels(), cut)));
        String layout =
                "%5s  %6s  %-" + width(rows, Row::sizes) + "s  %-" + width(rows, Row::evidence) + "s  %7s  %10s";
        rows.forEach(row -> out.println(row.format(layout)));
        Notes.print(hierarchy, cuts, out);
    }

    static void printChanges(Hierarchy hierarchy, PrintWriter out) {
        out.println("Groups since the previous result, at all levels: "
                + Stream.of(GroupChange.Kind.values())
                        .map(kind -> Messages.count(groupsThat(kind, hierarchy)) + " "
                                + kind.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", ")));
        hierarchy
                .update()
                .ifPresent(update -> out.println(
                        update.kind() == Update.Kind.FULL
                                ? "The update was a full detection."
                                : "The update was a quick one; --full detects afresh."));
    }

    /** Counts earlier groups, so two that became one are two; only those that appeared are new ones. */
    private static long groupsThat(GroupChange.Kind kind, Hierarchy hierarchy) {
        return hierarchy.changes().stream()
                .filter(change -> change.kind() == kind)
                .mapToLong(change -> (kind == GroupChange.Kind.APPEARED ? change.after() : change.before()).size())
                .sum();
    }

    private static int width(List<Row> rows, Function<Row, String> column) {
        return rows.stream().map(column).mapToInt(String::length).max().orElseThrow();
    }

    private static Row levelRow(Hierarchy hierarchy, int index) {
        Level level = hierarchy.levels().get(index);
        boolean main = level.equals(hierarchy.mainLevel());
        String evidence = main && hierarchy.noStructure().isPresent() ? NO_STRUCTURE : evidence(level.evidence());
        double support = evidence.equals(NO_STRUCTURE) ? Double.NaN : support(level);
        return Row.of(Integer.toString(index + 1), level.partition(), evidence, support, level.modularity(), main);
    }

    private static Row cutRow(Graph graph, List<Level> levels, Partition cut) {
        int index = levels.stream().map(Level::groupCount).toList().indexOf(cut.groupCount());
        if (index < 0) {
            return Row.of(
                    "cut",
                    cut,
                    "not a level",
                    Double.NaN,
                    Affinity.of(graph, cut).modularity(),
                    false);
        }
        Level level = levels.get(index);
        return Row.of("cut", cut, "same as level " + (index + 1), support(level), level.modularity(), false);
    }

    /** One group is found again in any rerun, which says nothing. */
    private static double support(Level level) {
        return level.groupCount() == 1 ? Double.NaN : level.support();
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
            case NONE -> NO_STRUCTURE;
            case GIVEN -> "given";
            case EIGENVALUES -> String.format(Locale.ROOT, "%.0f negative eigenvalues", evidence.score());
            case PROJECTION_ERROR ->
                String.format(Locale.ROOT, "%.0f%% of the projection-error misfit removed", 100 * evidence.score());
            case BITS_SAVED -> {
                long bits = Math.round(evidence.score());
                yield bits > 0 ? Messages.count(bits, "bit") + " saved" : "no bits saved";
            }
        };
        return evidence.degenerate() ? words + "; degenerate: another grouping is as good" : words;
    }
}
