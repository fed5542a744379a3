package org.nestwork.update;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.search.Problem;
import org.nestwork.search.spectral.BlockFit;
import org.nestwork.search.spectral.Blocks;
import org.nestwork.search.spectral.Choices;
import org.nestwork.search.spectral.NodeScorer;
import org.nestwork.sparse.Adjacency;

/**
 * Places the new nodes, and moves those that now clearly belong elsewhere at the main level. Each takes all the groups
 * of some node of the earlier result, its anchor, so the levels and cuts stay nested.
 */
final class Anchors {
    /** A node moves only to a group that is this likely, so that noise does not move it back and forth. */
    private static final double LEAST_CHANCE = 0.9;

    private final Problem problem;
    private final Hierarchy previous;
    private final Adjacency graph;
    private final int[] anchors;
    private final double[] confidences;
    private final int[] groups;

    private Anchors(Comparison comparison, Problem problem) {
        this.problem = problem;
        previous = comparison.previous();
        graph = problem.adjacency();
        anchors = Buckets.pick(comparison.origins(), problem.order());
        confidences = Arrays.stream(anchors)
                .mapToDouble(anchor -> anchor < 0 ? 0 : previous.confidence(anchor))
                .toArray();
        groups = new int[anchors.length];
    }

    /** Empty if a new node has no path to an earlier one, and there is no leftover group to hold it. */
    static Optional<Anchors> of(Comparison comparison, Problem problem, boolean mayMove) {
        Anchors found = new Anchors(comparison, problem);
        if (!found.spread()) {
            return Optional.empty();
        }
        if (mayMove) {
            found.move(comparison);
        }
        return Optional.of(found);
    }

    /** For each of the graph's nodes, the earlier node whose groups it has. */
    int[] anchors() {
        return Buckets.pick(anchors, Buckets.inverse(problem.order()));
    }

    /** For each of the graph's nodes. */
    double[] confidences() {
        return Arrays.stream(Buckets.inverse(problem.order()))
                .mapToDouble(position -> confidences[position])
                .toArray();
    }

    /** Gives each new node a neighbour's anchor to begin with. */
    private boolean spread() {
        int[] queue = new int[anchors.length];
        int size = 0;
        for (int node = 0; node < anchors.length; node++) {
            if (anchors[node] >= 0) {
                queue[size++] = node;
            }
        }
        for (int head = 0; head < size && size < queue.length; head++) {
            for (int other : graph.neighborsOf(queue[head])) {
                if (anchors[other] < 0) {
                    anchors[other] = anchors[queue[head]];
                    queue[size++] = other;
                }
            }
        }
        Level first = previous.levels().getFirst();
        if (size < queue.length && first.leftoverGroup().isEmpty() && first.groupCount() > 1) {
            return false;
        }
        int spare = size == queue.length
                ? -1
                : first.partition().members(first.leftoverGroup().orElse(0))[0];
        for (int node = 0; node < anchors.length; node++) {
            if (anchors[node] < 0) {
                anchors[node] = spare;
                confidences[node] = 1;
            }
            groups[node] = previous.mainLevel().groupOf(anchors[node]);
        }
        return true;
    }

    private void move(Comparison comparison) {
        int count = previous.mainLevel().groupCount();
        Blocks blocks = Blocks.of(graph, groups, count, problem.workers());
        NodeScorer scorer = NodeScorer.of(graph, BlockFit.of(blocks, graph));
        boolean isAssortative = blocks.kinds() == null && blocks.weighed().modularity() > 0;
        int[] before = groups.clone();
        int[] examples = new int[count];
        for (int node = 0; node < groups.length; node++) {
            examples[groups[node]] = anchors[node];
        }
        Tally links = new Tally(count);
        for (int node = 0; node < groups.length; node++) {
            int own = problem.order()[node];
            boolean isNew = comparison.origins()[own] < 0;
            boolean isTouched = comparison.changes()[own] > 0
                    || !comparison.isSketched()
                    || comparison.graph().isWeighted();
            if (graph.degree(node) == 0 || !(isNew || isTouched)) {
                continue;
            }
            graph.addEdgesTo(links, node, before);
            if (isNew || !isAssortative || hasBetterLinked(links, before[node])) {
                Choices choices = scorer.score(node, before, problem.random());
                double chance = choices.normalize();
                int best = choices.likeliest();
                boolean isDrawn = !isAssortative || links.weight(best) > links.weight(before[node]);
                if (isNew || (best != before[node] && chance >= LEAST_CHANCE && isDrawn)) {
                    anchors[node] = anchorIn(best, node, before, examples[best]);
                    groups[node] = best;
                    confidences[node] = chance;
                }
            }
            links.clear();
        }
    }

    private static boolean hasBetterLinked(Tally links, int own) {
        for (int i = 0; i < links.size(); i++) {
            if (links.weight(links.group(i)) > links.weight(own)) {
                return true;
            }
        }
        return false;
    }

    /** Follows most of the node's neighbours in the group, down through the finer levels. */
    private int anchorIn(int group, int node, int[] before, int otherwise) {
        List<Integer> choices = Arrays.stream(graph.neighborsOf(node))
                .filter(other -> before[other] == group && groups[other] == group)
                .mapToObj(other -> anchors[other])
                .toList();
        for (int index = previous.levels().indexOf(previous.mainLevel()) - 1;
                index >= 0 && !choices.isEmpty();
                index--) {
            Level level = previous.levels().get(index);
            choices = Collections.max(
                    choices.stream()
                            .collect(Collectors.groupingBy(
                                    anchor -> level.groupOf(anchor.intValue()), TreeMap::new, Collectors.toList()))
                            .values(),
                    Comparator.comparingInt(List::size));
        }
        return choices.isEmpty() ? otherwise : choices.getFirst();
    }
}
