package org.nestwork.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.GraphWords;

/** The lines below the table of levels, which say what its numbers cannot. */
final class Notes {
    private static final int LISTED_SOURCES = 10;

    private Notes() {}

    static void print(Hierarchy hierarchy, List<Partition> cuts, PrintWriter out) {
        Level main = hierarchy.mainLevel();
        if (hierarchy.noStructure().isPresent()
                || (main.groupCount() == 1 && main.evidence().kind() != Evidence.Kind.GIVEN)) {
            String reason =
                    hierarchy.noStructure().map(why -> ": " + why.explanation()).orElse("");
            out.println("No structure" + reason + ". To divide it anyway, use --groups K.");
        }
        if (!hierarchy.sources().isEmpty()) {
            out.println("Shares of the evidence: " + shares(hierarchy.sources()) + ".");
        }
        if (main.groupCount() > 1
                && hierarchy.noStructure().isEmpty()
                && main.evidence().kind() == Evidence.Kind.BITS_SAVED
                && Math.round(main.evidence().score()) <= 0) {
            out.println("No bits saved: naming each node's group costs more than it tells about the edges,"
                    + " as is usual in a small or sparse graph. Go by the support.");
        }
        if (Double.isNaN(main.modularity())) {
            out.println("No modularity: the weights add up to more than 1.8e308, the largest number. Scale them down.");
        }
        if (hierarchy.hasSides()) {
            out.println("Two-sided: " + GraphWords.sides(hierarchy) + ".");
        }
        List<String> leftovers = leftovers(hierarchy.levels(), cuts);
        if (!leftovers.isEmpty()) {
            out.println("Leftover isolated nodes and small components, not a community: " + String.join(", ", leftovers)
                    + ".");
        }
    }

    /** Of many sources, only the largest. */
    private static String shares(Map<String, Double> sources) {
        int unlisted = sources.size() - LISTED_SOURCES;
        Stream<Map.Entry<String, Double>> listed = unlisted <= 0
                ? sources.entrySet().stream()
                : sources.entrySet().stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .limit(LISTED_SOURCES);
        return listed.map(source -> Messages.shown(source.getKey()) + " " + Math.round(100 * source.getValue()) + "%")
                        .collect(Collectors.joining(", "))
                + (unlisted <= 0 ? "" : ", and " + Messages.count(unlisted) + " more");
    }

    private static List<String> leftovers(List<Level> levels, List<Partition> cuts) {
        List<String> names = new ArrayList<>();
        for (int index = 0; index < levels.size(); index++) {
            Level level = levels.get(index);
            String column = "level " + (index + 1);
            level.leftoverGroup().ifPresent(group -> names.add(name(level.partition(), group, column)));
        }
        for (Partition cut : cuts) {
            levels.stream()
                    .flatMapToInt(level -> leftoverIn(cut, level).stream())
                    .findFirst()
                    .ifPresent(group -> names.add(name(cut, group, "the cut")));
        }
        return names;
    }

    /** Cuts and levels are nested, so two of their groups are the same if they share a node and a size. */
    private static OptionalInt leftoverIn(Partition cut, Level level) {
        if (level.leftoverGroup().isEmpty()) {
            return OptionalInt.empty();
        }
        int[] members = level.partition().members(level.leftoverGroup().getAsInt());
        int group = cut.groupOf(members[0]);
        return cut.groupSize(group) == members.length ? OptionalInt.of(group) : OptionalInt.empty();
    }

    private static String name(Partition partition, int group, String column) {
        return "group " + group + " of " + column + " (" + Messages.count(partition.groupSize(group), "node") + ")";
    }
}
