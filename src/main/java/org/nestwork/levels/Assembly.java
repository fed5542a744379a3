package org.nestwork.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.evidence.Support;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.NoStructure;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Spectrum;
import org.nestwork.groups.Agglomeration;
import org.nestwork.groups.MergeTree;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Core;
import org.nestwork.search.Groups;
import org.nestwork.search.Problem;
import org.nestwork.search.moves.FinerCuts;
import org.nestwork.search.spectral.BlockFit;
import org.nestwork.search.spectral.Blocks;
import org.nestwork.search.spectral.DescriptionLength;
import org.nestwork.sparse.Subgraphs;

/** Turns the chosen scales of the core into the levels and cuts of the whole graph, with what the user is told about each. */
public final class Assembly {
    private final Problem problem;
    private final Core core;
    private final Verdict verdict;
    private final Evidence.Kind finestKind;
    private final Scale main;
    private final Lifting lifting;
    private final List<Lifted> chain = new ArrayList<>();

    /** @param isPooled whether the small components are in the leftover, as they are above the main level */
    private record Lifted(Scale scale, IntUnaryOperator groups, boolean isPooled, boolean isOneGroup) {}

    /** Where the search has found no level, the components are one if they are more than chance. */
    public Assembly(Problem problem, Core core, Verdict verdict, Chain found, Evidence.Kind finestKind) {
        this.problem = problem;
        this.core = core;
        this.verdict = verdict;
        this.finestKind = finestKind;
        List<Scale> scales = new ArrayList<>(found.scales());
        boolean isUndivided = found.main().isEmpty() && !core.isDivided();
        main = found.main().orElseGet(() -> Scale.certain(isUndivided ? new int[core.nodes().length] : components()));
        if (found.main().isEmpty()) {
            scales.removeIf(scale -> scale.groupCount() <= main.groupCount());
            scales.add(main);
        }
        int mainIndex = scales.indexOf(main);
        lifting = new Lifting(problem.adjacency(), core, scales.subList(0, mainIndex + 1));
        for (Scale scale : scales) {
            boolean isOneGroup = isUndivided && scale.equals(main);
            boolean isPooled = chain.size() > mainIndex;
            IntUnaryOperator groups = isOneGroup ? _ -> 0 : lifting.groups(scale.ids(), scale.groupCount(), isPooled);
            chain.add(new Lifted(scale, groups, isPooled, isOneGroup));
        }
    }

    private int[] components() {
        return Subgraphs.componentIds(core.graph());
    }

    public Finding finding(Spectrum spectrum, boolean allLevels) {
        List<Lifted> shown = chain.stream()
                .filter(lifted -> allLevels || lifted.scale.isLevel())
                .toList();
        int[] first = chain.getFirst().scale.ids();
        Workers workers = problem.workers();
        Workers.Pair<Above, Workers.Pair<FinerCuts, double[]>> both = workers.both(
                () -> above(first, shown),
                () -> workers.both(
                        () -> finestKind == Evidence.Kind.GIVEN
                                ? FinerCuts.none(first)
                                : verdict.search().below(first),
                        () -> lifting.confidences(shown.getFirst().scale)));
        FinerCuts below = both.second().first();
        int[] ids = ofAllNodes(lifting.groups(below.parts(), Buckets.count(below.parts()), false));
        Partition parts = problem.inGraphOrder(ids);
        int[] numbers = problem.byPosition(parts);
        Above above = both.first();
        int[] pairs = IntStream.concat(
                        Arrays.stream(Buckets.pick(Buckets.parents(ids, numbers), below.pairs())),
                        Arrays.stream(Buckets.pick(
                                Buckets.parents(problem.byPosition(above.finest), numbers), above.tree.pairs())))
                .toArray();
        int mainIndex = shown.stream().map(Lifted::scale).toList().indexOf(main);
        return new Finding(
                parts,
                spectrum,
                above.levels,
                mainIndex,
                MergeTree.ofPairs(pairs),
                both.second().second(),
                reason(),
                Map.of());
    }

    /** The finest scale, and what lies above it. */
    private record Above(Partition finest, List<FoundLevel> levels, MergeTree tree) {}

    private Above above(int[] first, List<Lifted> shown) {
        Finest finest = finest(first);
        Workers.Pair<List<FoundLevel>, MergeTree> both =
                problem.workers().both(() -> levels(shown, finest), () -> tree(finest));
        List<FoundLevel> levels = both.first();
        if (verdict.isModelled() && levels.getFirst().partition().groupCount() == finest.groupCount()) {
            markDegenerate(levels, finest);
        }
        return new Above(finest.partition(), levels, both.second());
    }

    private NoStructure reason() {
        boolean isSampled = problem.graph().points().isPresent()
                && core.graph().entryCount() > 0
                && Finding.byChance(problem.adjacency()) == NoStructure.CHANCE;
        return isSampled || (verdict.choice().isPredictive() && !verdict.isModelled())
                ? NoStructure.CONTINUUM
                : Finding.byChance(problem.adjacency());
    }

    private Finest finest(int[] parts) {
        int count = Buckets.count(parts);
        int[] ids = ofAllNodes(lifting.groups(parts, count, false));
        Blocks blocks = Blocks.of(problem.adjacency(), ids, Buckets.count(ids), problem.workers());
        return Finest.of(
                problem,
                new Groups(ids, blocks, Math.max(1, count), new double[0], Evidence.of(finestKind, 0), Spectrum.NONE));
    }

    private int[] ofAllNodes(IntUnaryOperator groups) {
        int[] ids = new int[problem.order().length];
        Arrays.setAll(ids, groups);
        return ids;
    }

    private MergeTree tree(Finest finest) {
        int[] members = Buckets.parents(finest.groups().ids(), ofAllNodes(node -> node));
        List<int[]> parents = chain.stream()
                .map(lifted -> Arrays.stream(members).map(lifted.groups).toArray())
                .toList();
        return MergeOrder.through(finest, parents, Agglomeration.Linkage.BALANCED, problem.workers());
    }

    /** Each level's edge counts are summed from those of the level below. */
    private List<FoundLevel> levels(List<Lifted> shown, Finest finest) {
        List<FoundLevel> levels = new ArrayList<>();
        BlockFit fit = BlockFit.of(finest.blocks(), problem.adjacency());
        int[] finer = finest.groups().ids();
        for (Lifted lifted : shown) {
            int[] ids = ofAllNodes(lifted.groups);
            Partition partition = problem.inGraphOrder(ids);
            int[] numbers = Buckets.parents(ids, problem.byPosition(partition));
            fit = Arrays.equals(finer, ids) ? fit : fit.merge(Buckets.parents(finer, ids), numbers.length);
            finer = ids;
            Affinity affinity = levels.isEmpty()
                    ? Affinities.of(problem.graph(), partition, fit.blocks(), numbers)
                    : levels.getLast().affinity().merge(levels.getLast().partition(), partition);
            Evidence.Kind kind =
                    lifted.isOneGroup ? Evidence.Kind.NONE : levels.isEmpty() ? finestKind : Evidence.Kind.BITS_SAVED;
            double bits = kind == Evidence.Kind.BITS_SAVED ? DescriptionLength.bitsSaved(fit) : 0;
            boolean hasLeftover = numbers.length > Math.max(1, lifted.scale.groupCount())
                    && (lifted.isPooled || numbers.length > lifted.scale.groupCount() + core.smallCount());
            levels.add(new FoundLevel(
                    partition,
                    affinity,
                    Evidence.of(kind, bits),
                    support(lifted.scale, partition, numbers),
                    hasLeftover ? numbers[numbers.length - 1] : -1));
        }
        return levels;
    }

    private static Support support(Scale scale, Partition partition, int[] numbers) {
        int[] sizes =
                IntStream.range(0, numbers.length).map(partition::groupSize).toArray();
        double[] supports = new double[numbers.length];
        for (int id = 0; id < numbers.length; id++) {
            // What no edge links to the rest is found every time.
            supports[numbers[id]] = id < scale.groupCount() ? scale.support().groups()[id] : 1;
        }
        return new Support(sizes, supports);
    }

    private void markDegenerate(List<FoundLevel> levels, Finest finest) {
        List<Coarsening> above = levels.stream()
                .skip(1)
                .map(level -> new Coarsening(level.partition(), level.evidence()))
                .toList();
        List<Coarsening> marked = Rivals.marked(above, finest, levels.getFirst().affinity(), problem.workers());
        for (int i = 0; i < marked.size(); i++) {
            levels.set(i + 1, levels.get(i + 1).with(marked.get(i).evidence()));
        }
    }
}
