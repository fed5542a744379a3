package org.nestwork.method.refined;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.sparse.Adjacency;

/** Carries a partition of the core over to the whole graph: to the hubs, the small components and the leftover. */
final class Lifting {
    private final Core core;

    /** For each node, the core's node whose groups it has, or else -1. */
    private final int[] anchors;

    private final int[] smalls;
    private final boolean hasLeftover;

    /** The scales end with the main one. The sign is that of its modularity. */
    Lifting(Adjacency whole, Core core, List<Scale> scales, double sign) {
        this.core = core;
        anchors = new int[whole.nodeCount()];
        Arrays.fill(anchors, -1);
        for (int node = 0; node < core.nodes().length; node++) {
            anchors[core.nodes()[node]] = node;
        }
        smalls = core.places().clone();
        core.hubs().forEach(family -> place(family, whole.neighborsOf(family[0]), scales, sign));
        hasLeftover = IntStream.range(0, smalls.length).anyMatch(node -> anchors[node] < 0 && smalls[node] < 0);
        Arrays.setAll(smalls, node -> smalls[node] < 0 ? core.smallCount() : smalls[node]);
    }

    /**
     * A hub joins the group that has most of its edges beyond chance, at the main level and then at each finer one. Where
     * groups link to each other and not to themselves, it joins the one that has fewest.
     */
    private void place(int[] family, int[] neighbors, List<Scale> scales, double sign) {
        int[] choices = Arrays.stream(neighbors)
                .filter(node -> core.places()[node] == Core.INSIDE)
                .map(node -> anchors[node])
                .toArray();
        double share = (double) choices.length / Math.max(1, core.nodes().length);
        for (int level = scales.size() - 1; level >= 0 && choices.length > 0; level--) {
            int[] ids = scales.get(level).ids();
            int[] sizes = scales.get(level).support().sizes();
            int[] links = Buckets.sizes(Buckets.pick(ids, choices), sizes.length);
            int best = Arrays.stream(choices)
                    .map(node -> ids[node])
                    .reduce((a, b) -> sign * (links[b] - links[a] - share * (sizes[b] - sizes[a])) > 0 ? b : a)
                    .orElseThrow();
            choices = Arrays.stream(choices).filter(node -> ids[node] == best).toArray();
        }
        int small =
                Arrays.stream(neighbors).map(node -> core.places()[node]).max().orElseThrow();
        for (int node : family) {
            anchors[node] = choices.length > 0 ? choices[0] : -1;
            smalls[node] = small;
        }
    }

    boolean hasLeftover() {
        return hasLeftover;
    }

    /** The group of any node. The small groups get the ids after the core's, or one for all if they are pooled. */
    IntUnaryOperator groups(int[] ids, int count, boolean isPooled) {
        return node -> anchors[node] >= 0 ? ids[anchors[node]] : count + (isPooled ? 0 : smalls[node]);
    }

    /** A hub could as well be in any group. */
    double[] confidences(Scale scale, double[] inCore) {
        double[] confidences = new double[anchors.length];
        for (int node = 0; node < anchors.length; node++) {
            int anchor = anchors[node];
            if (anchor < 0) {
                confidences[node] = 1;
            } else {
                confidences[node] = core.nodes()[anchor] == node
                        ? inCore[anchor]
                        : (double) scale.support().sizes()[scale.ids()[anchor]] / inCore.length;
            }
        }
        return confidences;
    }
}
