package org.nestwork.levels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.nestwork.collect.Buckets;
import org.nestwork.search.Core;
import org.nestwork.sparse.Adjacency;

/** Carries a partition of the core over to the whole graph: to the hubs, the small components and the leftover. */
final class Lifting {
    private final Core core;

    /** For each node, the core's node whose groups it has, or else -1. */
    private final int[] anchors;

    /** The hubs, and the nodes that only link to them. */
    private final BitSet blind = new BitSet();

    /** The scales end with the main one. */
    Lifting(Adjacency whole, Core core, List<Scale> scales) {
        this.core = core;
        anchors = new int[whole.nodeCount()];
        Arrays.fill(anchors, -1);
        for (int node = 0; node < core.nodes().length; node++) {
            anchors[core.nodes()[node]] = node;
        }
        for (int hub : core.hubs()) {
            blind.set(hub);
            anchors[hub] = anchorAmong(whole.neighborsOf(hub), scales);
        }
        for (int node = 0; node < anchors.length; node++) {
            if (core.places()[node] == Core.ATTACHED && anchors[node] < 0 && core.leaders()[node] < 0) {
                follow(node, whole.neighbors()[whole.offsets()[node]]);
            }
        }
        for (int node = 0; node < core.leaders().length; node++) {
            if (core.leaders()[node] >= 0) {
                follow(node, core.leaders()[node]);
            }
        }
    }

    private void follow(int node, int leader) {
        anchors[node] = anchors[leader];
        blind.set(node, blind.get(leader));
    }

    /** A hub joins the group that has most of its edges beyond chance, at the main level and then at each finer one. */
    private int anchorAmong(int[] neighbors, List<Scale> scales) {
        int[] choices = Arrays.stream(neighbors)
                .filter(node -> core.places()[node] == Core.INSIDE)
                .map(node -> anchors[node])
                .toArray();
        double share = (double) choices.length / core.nodes().length;
        for (Scale scale : scales.reversed()) {
            int[] ids = scale.ids();
            int[] sizes = scale.support().sizes();
            int[] links = Buckets.sizes(Buckets.pick(ids, choices), sizes.length);
            int best = Arrays.stream(choices)
                    .map(node -> ids[node])
                    .reduce((a, b) -> links[b] - links[a] > share * (sizes[b] - sizes[a]) ? b : a)
                    .orElseThrow();
            choices = Arrays.stream(choices).filter(node -> ids[node] == best).toArray();
        }
        return choices[0];
    }

    /** Gives each node a group. The small components get the ids after the core's, unless they are pooled with the leftover. */
    UnaryOperator<int[]> groups(boolean isPooled) {
        int[] places = core.places();
        int[] ofNodes = anchors;
        int smallCount = core.smallCount();
        return ids -> {
            int count = Buckets.count(ids);
            int[] all = new int[ofNodes.length];
            for (int node = 0; node < all.length; node++) {
                all[node] = ofNodes[node] >= 0
                        ? ids[ofNodes[node]]
                        : count + (isPooled ? 0 : places[node] == Core.LEFTOVER ? smallCount : places[node]);
            }
            return all;
        };
    }

    /** A hub could as well be in any group. */
    double[] confidences(Scale scale) {
        double[] inCore = scale.confidences().get();
        double[] confidences = new double[anchors.length];
        for (int node = 0; node < anchors.length; node++) {
            int anchor = anchors[node];
            if (anchor < 0) {
                confidences[node] = 1;
            } else {
                confidences[node] = !blind.get(node)
                        ? inCore[anchor]
                        : (double) scale.support().sizes()[scale.ids()[anchor]] / inCore.length;
            }
        }
        return confidences;
    }
}
