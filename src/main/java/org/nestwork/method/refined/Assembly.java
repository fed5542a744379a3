package org.nestwork.method.refined;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.blockmodel.BlockFit;
import org.nestwork.blockmodel.Blocks;
import org.nestwork.blockmodel.DescriptionLength;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Partition;
import org.nestwork.method.Coarsening;
import org.nestwork.method.Finding;
import org.nestwork.method.Finest;
import org.nestwork.method.FoundLevel;
import org.nestwork.method.Groups;
import org.nestwork.method.MergeOrder;
import org.nestwork.method.Problem;
import org.nestwork.method.Rivals;
import org.nestwork.method.Support;
import org.nestwork.tree.MergeTree;

/** Carries the levels of the core over to the whole graph, and adds what the user is told about each. */
final class Assembly {
    private final Problem problem;
    private final Core core;
    private final Search search;
    private final List<Scale> chain;
    private final Scale main;

    /** For each node, the core's node whose groups it has, or else its place. */
    private final int[] anchors;

    private final int[] smalls;
    private final int leftover;

    /** Where no partition of the core has support, the core is one group. */
    Assembly(Problem problem, Core core, Search search, LevelRule.Choice choice) {
        this.search = search;
        this.problem = problem;
        this.core = core;
        int[] one = new int[core.nodes().length];
        main = choice.main().orElseGet(() -> new Scale(-1, one, Support.ofOneGroup(one.length), true));
        chain = new ArrayList<>(choice.chain());
        if (choice.main().isEmpty()) {
            chain.add(main);
        }
        anchors = new int[problem.order().length];
        Arrays.fill(anchors, -1);
        for (int node = 0; node < one.length; node++) {
            anchors[core.nodes()[node]] = node;
        }
        smalls = core.places().clone();
        double sign = main.groupCount() > 1 && search.candidates().modularity(main.ids()) < 0 ? -1 : 1;
        core.hubs().forEach(family -> place(family, sign));
        boolean hasLeftover = IntStream.range(0, smalls.length).anyMatch(node -> anchors[node] < 0 && smalls[node] < 0);
        leftover = hasLeftover ? core.smallCount() : -1;
        Arrays.setAll(smalls, node -> smalls[node] < 0 ? leftover : smalls[node]);
    }

    /**
     * A hub joins the group that has most of its edges beyond chance, at the main level and then at each finer one. Where
     * groups link to each other and not to themselves, it joins the one that has fewest.
     */
    private void place(int[] family, double sign) {
        int[] neighbors = problem.adjacency().neighborsOf(family[0]);
        int[] choices = Arrays.stream(neighbors)
                .filter(node -> core.places()[node] == Core.INSIDE)
                .map(node -> anchors[node])
                .toArray();
        double share = (double) choices.length / Math.max(1, core.nodes().length);
        for (int level = chain.indexOf(main); level >= 0 && choices.length > 0; level--) {
            int[] ids = chain.get(level).ids();
            int[] sizes = chain.get(level).support().sizes();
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

    /** The small groups get the ids after the core's. Above the finest level they are one. */
    private int[] lifted(int[] ids, boolean isPooled) {
        int count = Buckets.count(ids);
        int[] whole = new int[anchors.length];
        Arrays.setAll(whole, node -> anchors[node] >= 0 ? ids[anchors[node]] : count + (isPooled ? 0 : smalls[node]));
        return whole;
    }

    Finding finding(Evidence.Kind finestKind, boolean allLevels) {
        Candidates candidates = search.candidates();
        int[] parts = finestKind == Evidence.Kind.GIVEN
                ? chain.getFirst().ids()
                : candidates.parts(chain.getFirst().ids());
        int[] partIds = lifted(parts, false);
        Blocks blocks = Blocks.of(problem.adjacency(), partIds, Buckets.count(partIds), problem.workers());
        Finest finest = Finest.of(
                problem,
                new Groups(
                        partIds,
                        blocks,
                        Math.max(1, Buckets.count(parts)),
                        new double[0],
                        Evidence.of(finestKind, 0),
                        search.spectrum()));
        BlockFit fit = BlockFit.of(blocks, problem.adjacency());
        List<Partition> partitions = new ArrayList<>();
        List<FoundLevel> levels = new ArrayList<>();
        Scale first = main;
        int mainIndex = 0;
        boolean isPooled = false;
        for (Scale scale : chain) {
            boolean isOneGroup = scale.groupCount() + core.smallCount() <= 1 && finestKind != Evidence.Kind.GIVEN;
            // Loose ends beside one group are what a random graph looks like.
            int[] ids = isOneGroup ? new int[anchors.length] : lifted(scale.ids(), isPooled);
            Partition partition = problem.inGraphOrder(ids);
            partitions.add(partition);
            if (scale.isLevel() || allLevels) {
                first = levels.isEmpty() ? scale : first;
                mainIndex = scale.equals(main) ? levels.size() : mainIndex;
                Evidence.Kind kind =
                        isOneGroup ? Evidence.Kind.NONE : levels.isEmpty() ? finestKind : Evidence.Kind.BITS_SAVED;
                double bits = kind == Evidence.Kind.BITS_SAVED
                        ? DescriptionLength.bitsSaved(fit.merge(Buckets.parents(partIds, ids), partition.groupCount()))
                        : 0;
                levels.add(level(scale, ids, partition, Evidence.of(kind, bits), isPooled));
            }
            isPooled |= scale.isLevel();
        }
        MergeTree tree = MergeOrder.through(finest, partitions, problem.workers());
        if (levels.getFirst().partition().groupCount() == finest.groupCount()) {
            markDegenerate(levels, finest);
        }
        return new Finding(finest, levels, mainIndex, tree, confidences(candidates, first), search.reason());
    }

    private void markDegenerate(List<FoundLevel> levels, Finest finest) {
        List<Coarsening> above = levels.stream()
                .skip(1)
                .map(level -> new Coarsening(level.partition(), level.evidence()))
                .toList();
        List<Coarsening> marked = Rivals.marked(
                above, finest, () -> MergeTree.of(finest.links().alike(), problem.workers()), problem.workers());
        for (int i = 0; i < marked.size(); i++) {
            FoundLevel level = levels.get(i + 1);
            levels.set(
                    i + 1,
                    new FoundLevel(level.partition(), marked.get(i).evidence(), level.support(), level.leftover()));
        }
    }

    private FoundLevel level(Scale scale, int[] ids, Partition partition, Evidence evidence, boolean isPooled) {
        int[] numbers = Buckets.parents(ids, problem.byPosition(partition));
        int[] sizes =
                IntStream.range(0, numbers.length).map(partition::groupSize).toArray();
        double[] supports = new double[numbers.length];
        for (int id = 0; id < numbers.length; id++) {
            // What no edge links to the rest is found every time.
            supports[numbers[id]] = id < scale.groupCount() ? scale.support().groups()[id] : 1;
        }
        boolean hasLeftover = numbers.length > Math.max(1, scale.groupCount()) && (isPooled || leftover >= 0);
        Support support = new Support(sizes, supports, scale.support().error());
        return new FoundLevel(partition, evidence, support, hasLeftover ? numbers[numbers.length - 1] : -1);
    }

    /** A hub could as well be in any group. */
    private double[] confidences(Candidates candidates, Scale first) {
        double[] confidences = new double[anchors.length];
        Arrays.fill(confidences, 1);
        if (first.groupCount() > 1 && first.candidate() >= 0) {
            double[] inCore = candidates.confidences(first.candidate(), first.ids());
            int[] sizes = first.support().sizes();
            for (int node = 0; node < anchors.length; node++) {
                int anchor = anchors[node];
                if (anchor >= 0) {
                    confidences[node] = core.nodes()[anchor] == node
                            ? inCore[anchor]
                            : (double) sizes[first.ids()[anchor]] / inCore.length;
                }
            }
        }
        return confidences;
    }
}
