package org.nestwork.update;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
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
 * of some node of the earlier result, its anchor, so the levels and cuts stay nested. Ties go by the earlier result's
 * numbers, and so not by the order of a file's lines.
 */
final class Anchors {
    /** A node moves only to a group that is this likely, so that noise does not move it back and forth. */
    private static final double LEAST_CHANCE = 0.9;

    private static final int SAMPLED_NODES = 2048;

    private final Comparison comparison;
    private final Problem problem;
    private final Hierarchy previous;
    private final Adjacency graph;
    private final int[] anchors;
    private final double[] confidences;
    private final int[] groups;
    private final int[] newcomers;

    private record Move(int node, int anchor, double chance) {}

    Anchors(Comparison comparison, Problem problem, boolean mayMove) {
        this.comparison = comparison;
        this.problem = problem;
        previous = comparison.previous();
        graph = problem.adjacency();
        anchors = Buckets.pick(comparison.origins(), problem.order());
        Level first = previous.levels().getFirst();
        int leftover = mayMove ? first.leftoverGroup().orElse(-1) : -1;
        // A node that had no edges is as good as new.
        newcomers = Buckets.where(
                anchors.length,
                node -> anchors[node] < 0
                        || (first.groupOf(anchors[node]) == leftover && graph.degree(node) > 0 && isTouched(node)));
        Arrays.stream(newcomers).forEach(node -> anchors[node] = -1);
        confidences = new double[anchors.length];
        Arrays.setAll(confidences, node -> anchors[node] < 0 ? 1 : previous.confidence(anchors[node]));
        groups = new int[anchors.length];
        spread();
        if (mayMove) {
            move();
        }
    }

    /** For each of the graph's nodes, the earlier node whose groups it has. */
    int[] anchors() {
        return Buckets.parents(problem.order(), anchors);
    }

    /** For each of the graph's nodes. */
    double[] confidences() {
        return Buckets.sums(confidences, problem.order(), confidences.length);
    }

    /** Gives each new node a neighbour's anchor to begin with, ring by ring from the earlier nodes. */
    private void spread() {
        for (int[] ring = newcomers; ring.length > 0; ) {
            int[] nodes = ring;
            int[] found = Arrays.stream(nodes)
                    .map(node -> Arrays.stream(graph.neighborsOf(node))
                            .map(other -> anchors[other])
                            .max()
                            .orElse(-1))
                    .toArray();
            IntStream.range(0, nodes.length).forEach(i -> anchors[nodes[i]] = found[i]);
            ring = Arrays.stream(nodes)
                    .filter(node -> anchors[node] >= 0)
                    .flatMap(node -> Arrays.stream(graph.neighborsOf(node)))
                    .filter(node -> anchors[node] < 0)
                    .distinct()
                    .toArray();
        }
        // No earlier node reaches the others, so Islands gives them their groups.
        Arrays.stream(newcomers).forEach(node -> anchors[node] = Math.max(0, anchors[node]));
        Arrays.setAll(groups, node -> previous.mainLevel().groupOf(anchors[node]));
    }

    private void move() {
        Level main = previous.mainLevel();
        GroupOdds odds = graph.kinds() == null && main.modularity() > 0 ? new GroupOdds(main) : null;
        NodeScorer model = odds == null
                ? NodeScorer.of(
                        graph, BlockFit.of(Blocks.of(graph, groups, main.groupCount(), problem.workers()), graph))
                : null;
        BitSet isNewcomer = new BitSet();
        Arrays.stream(newcomers).forEach(isNewcomer::set);
        long seed = problem.random().nextLong();
        Queue<Move> moves = new ConcurrentLinkedQueue<>();
        graph.forRows(problem.workers(), (from, to) -> {
            Tally links = new Tally(main.groupCount());
            NodeScorer scorer = model == null ? null : model.copy();
            for (int node = from; node < to; node++) {
                boolean isNew = isNewcomer.get(node);
                if (graph.degree(node) > 0 && (isNew || (isTouched(node) && (odds == null || !staysMostly(node))))) {
                    graph.addEdgesTo(links, node, groups);
                    Choices choices = odds != null
                            ? odds.score(links, groups[node])
                            : Objects.requireNonNull(scorer)
                                    .score(node, groups, new SplittableRandom(seed + anchors[node]));
                    double chance = choices.normalize();
                    int best = choices.likeliest();
                    boolean isDrawn = odds == null || links.weight(best) > links.weight(groups[node]);
                    if (isNew || (best != groups[node] && chance >= LEAST_CHANCE && isDrawn)) {
                        moves.add(new Move(node, anchorIn(best, node), chance));
                    }
                    links.clear();
                }
            }
        });
        for (Move move : moves) {
            anchors[move.node] = move.anchor;
            groups[move.node] = main.groupOf(move.anchor);
            confidences[move.node] = move.chance;
        }
    }

    private boolean isTouched(int node) {
        return comparison.changes()[problem.order()[node]] > 0
                || !comparison.isSketched()
                || comparison.graph().isWeighted();
    }

    /** No other group can then have more of the node's edges. */
    private boolean staysMostly(int node) {
        int inside = 0;
        for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
            inside += Buckets.oneIfEqual(groups[graph.neighbors()[entry]], groups[node]);
        }
        return graph.weights() == null && 2 * inside >= graph.degree(node);
    }

    /** Follows most of the node's neighbours in the group, down through the finer levels. */
    private int anchorIn(int group, int node) {
        int[] choices = Arrays.stream(graph.neighborsOf(node))
                .filter(other -> groups[other] == group)
                .map(other -> anchors[other])
                .sorted()
                .toArray();
        for (int index = comparison.mainIndex() - 1; index >= 0 && choices.length > 1; index--) {
            Level level = previous.levels().get(index);
            int commonest =
                    Buckets.commonest(Arrays.stream(choices).map(level::groupOf).toArray());
            choices = Arrays.stream(choices)
                    .filter(anchor -> level.groupOf(anchor) == commonest)
                    .toArray();
        }
        return choices.length == 0 ? previous.mainLevel().partition().members(group)[0] : choices[0];
    }

    /**
     * About how many of the new nodes belong to no group that is known. Ordinary ones have as large a share of their edges to their
     * group's detected members as those have themselves. The first members of a new group have far less, whether they came together or one by one.
     */
    double strangerCount() {
        if (newcomers.length == 0) {
            return 0;
        }
        BitSet placed = comparison.sketches().placed();
        int[] origins = Buckets.pick(comparison.origins(), problem.order());
        int stride = 1 + previous.nodeCount() / SAMPLED_NODES;
        double usual = IntStream.range(0, groups.length)
                .filter(node -> origins[node] >= 0 && origins[node] % stride == 0 && graph.degree(node) > 1)
                .mapToDouble(node -> shareAtHome(node, placed))
                .sorted()
                .average()
                .orElse(0);
        double shortfall = Arrays.stream(newcomers)
                .filter(node -> graph.degree(node) > 1)
                .mapToDouble(node -> 1 - shareAtHome(node, placed) / usual)
                .sorted()
                .sum();
        // The members of groups that shun themselves are told apart by other shares, so there each new node counts.
        return previous.mainLevel().modularity() > 0 && usual > 0 ? Math.max(0, shortfall) : newcomers.length;
    }

    /** A node with one edge follows its neighbour, and so speaks for no new group. */
    private double shareAtHome(int node, BitSet placed) {
        double inside = 0;
        for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
            int other = graph.neighbors()[entry];
            inside += groups[other] == groups[node] && (graph.degree(other) == 1 || !placed.get(problem.order()[other]))
                    ? 1
                    : 0;
        }
        return inside / graph.degree(node);
    }
}
