package org.nestwork.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.nestwork.collect.Buckets;
import org.nestwork.parallel.Workers;

/**
 * One search by local moves: the smallest groups first, which are its leaves, and from them the groups at ever lower
 * resolutions, which are its rungs. Nodes move on the way, so the rungs are not nested in each other.
 *
 * @param odds that an edge was drawn within a leaf, and not within the whole graph
 * @param leafScore the quality of the leaves
 * @param firstStep the step of the first rung above the leaves
 * @param rungs the leaves, and then one for each step
 */
public record Ladder(double odds, double leafScore, int firstStep, List<Rung> rungs) {
    /** Each node's group, and the modularity of those groups at resolution 1. */
    public record Rung(int[] ids, double modularity) {
        static Rung of(Grouping grouping) {
            return new Rung(grouping.ids(), grouping.groups().modularity());
        }
    }

    /** The ratio between the resolutions of two steps. Every ladder uses the same ones, so that rungs compare. */
    private static final double STEP = 1.5;

    /** Low odds give small groups, which later steps can join. Nothing would part groups that began too large. */
    private static final double FIRST_ODDS = 0.125;

    /** At higher odds, any edge between two small groups of a large graph would join them. */
    private static final double MOST_ODDS = 1;

    /**
     * The share of an edge that each node but one pays to be in a leaf. Moves join only linked nodes, so even a chance
     * group has that one edge for each node, and a sparse graph would otherwise crumble into small trees.
     */
    private static final double TOLL = 0.6;

    private static final int FITTING_ROUNDS = 2;

    /** Moving single nodes takes two passes over the graph. Above so many groups it changes little from rung to rung. */
    private static final int MANY_GROUPS = 64;

    /** Nor does it once a smaller share of the nodes has moved. */
    private static final double SETTLED = 0.005;

    /** Then it waits until the groups are so many times fewer. */
    private static final int PATIENCE = 3;

    public static Ladder climb(Units nodes, RandomGenerator random, Workers workers) {
        double odds = FIRST_ODDS;
        // Two single nodes have only the one edge, so no toll is due until there are groups to choose from.
        Quality free = new Quality.OneShare(odds * nodes.total(), Double.POSITIVE_INFINITY, 0);
        Grouping grouping = Grouping.singletons(nodes).coarsened(free, random, workers);
        for (int round = 0; round < FITTING_ROUNDS; round++) {
            odds = refitted(odds, grouping.groups());
            grouping = grouping.coarsened(share(odds, nodes), random, workers).polished(share(odds, nodes), workers);
        }
        Ladder ladder = new Ladder(
                odds,
                grouping.score(share(odds, nodes)),
                stepOf(grouping.groups()),
                new ArrayList<>(List.of(Rung.of(grouping))));
        Grouping pieces = grouping;
        int polishedAt = grouping.count();
        double movedShare = 1;
        // In the end every group is a component, or one edge is enough to join any two.
        while (grouping.groups().hasEdges() && ladder.resolution(ladder.rungs.size()) * nodes.total() > 1) {
            Quality quality = ladder.quality(ladder.rungs.size(), nodes);
            grouping = grouping.coarsened(quality, random, workers);
            int patience = movedShare < SETTLED || grouping.count() > MANY_GROUPS ? PATIENCE : 1;
            if (movedShare > 0 && grouping.count() * patience < polishedAt) {
                grouping = grouping.shifted(pieces, quality, random, workers);
                int[] ids = grouping.polishedIds(quality, workers);
                movedShare = (double) Buckets.differences(ids, grouping.ids()) / ids.length;
                if (movedShare > 0) {
                    pieces = Grouping.of(nodes, Buckets.intersect(ladder.leaves(), ids));
                    grouping = pieces.joined(ids);
                }
                grouping = grouping.coarsened(quality, random, workers);
                polishedAt = grouping.count();
            }
            ladder.rungs.add(Rung.of(grouping));
        }
        return ladder;
    }

    /**
     * Builds the leaves again from the pieces that all the ladders agree on, and keeps the better ones. Single moves
     * cannot part two small groups that an unlucky start has joined.
     */
    public Ladder mendedBy(List<Ladder> others, Units nodes, RandomGenerator random, Workers workers) {
        Quality quality = quality(0, nodes);
        int[] pieces = others.stream().map(Ladder::leaves).reduce(leaves(), Buckets::intersect);
        Grouping again =
                Grouping.of(nodes, pieces).coarsened(quality, random, workers).polished(quality, workers);
        List<Rung> mended = new ArrayList<>(rungs);
        if (again.score(quality) > leafScore) {
            mended.set(0, Rung.of(again));
        }
        return new Ladder(odds, Math.max(leafScore, again.score(quality)), firstStep, mended);
    }

    /** What the moves raised at a rung. */
    public Quality quality(int rung, Units nodes) {
        return rung == 0 ? share(odds, nodes) : new Quality.OneDensity(resolution(rung) / nodes.total());
    }

    private int[] leaves() {
        return rungs.getFirst().ids();
    }

    private double resolution(int rung) {
        return Math.pow(STEP, 1 - firstStep - rung);
    }

    /** This ladder's groups at the resolution of another's rung. The last rung holds for every lower resolution. */
    public int[] beside(Ladder other, int rung) {
        int own = rung == other.rungs.size() - 1 ? rungs.size() : rung + other.firstStep - firstStep;
        return rungs.get(rung == 0 ? 0 : Math.clamp(own, 0, rungs.size() - 1)).ids();
    }

    private static Quality share(double odds, Units nodes) {
        return new Quality.OneShare(odds * nodes.total(), Double.POSITIVE_INFINITY, 2 * TOLL * nodes.meanWeight());
    }

    /** One step of expectation maximisation: an edge inside a group may also have been drawn within the whole graph. */
    private static double refitted(double odds, Units groups) {
        double reach = odds * groups.total();
        double drawnInside = 0;
        for (int group = 0; group < groups.count(); group++) {
            drawnInside += groups.inside()[group] * reach / (reach + groups.volumes()[group]);
        }
        return Math.clamp(drawnInside / Math.max(1e-9, groups.total() - drawnInside), 1e-3, MOST_ODDS);
    }

    /** The first step below the resolution at which modularity is these groups' likelihood (Newman, 2016). */
    private static int stepOf(Units groups) {
        double inside = Arrays.stream(groups.inside()).sum() / groups.total();
        double expected = Arrays.stream(groups.volumes())
                .map(volume -> Math.pow(volume / groups.total(), 2))
                .sum();
        double within = inside / expected;
        double across = (1 - inside) / (1 - expected);
        double resolution = within > across && across > 0 ? (within - across) / Math.log(within / across) : 1;
        return (int) Math.ceil(-Math.log(resolution) / Math.log(STEP));
    }
}
