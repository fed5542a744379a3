package org.nestwork.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.collect.Buckets;
import org.nestwork.evidence.Support;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.NoStructure;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Spectrum;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Core;
import org.nestwork.search.Problem;
import org.nestwork.search.moves.FinerCuts;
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
            int[] groups = isOneGroup
                    ? new int[problem.order().length]
                    : lifting.groups(isPooled).apply(scale.ids());
            chain.add(new Lifted(scale, groups, isPooled, isOneGroup));
        }
    }

    private int[] components() {
        return Subgraphs.componentIds(core.graph());
    }

    public Finding finding(Supplier<Spectrum> spectrum, boolean allLevels) {
        List<Lifted> shown = chain.stream()
                .filter(lifted -> allLevels || lifted.scale().isLevel())
                .toList();
        Workers.Pair<List<FoundLevel>, double[]> both = problem.workers()
                .both(
                        () -> levels(shown),
                        () -> lifting.confidences(shown.getFirst().scale()));
        List<FoundLevel> levels = both.first();
        CutPlan plan = plan();
        if (verdict.isModelled()
                && levels.getFirst().partition().groupCount()
                        == Buckets.count(plan.chain().getFirst())) {
            markDegenerate(levels, plan.finest(problem.workers()));
        }
        int mainIndex = shown.stream().map(Lifted::scale).toList().indexOf(main);
        return new Finding(Workers.later(plan::cuts), spectrum, levels, mainIndex, both.second(), reason(), Map.of());
    }

    private CutPlan plan() {
        int[] first = chain.getFirst().scale().ids();
        UnaryOperator<int[]> lift = lifting.groups(false);
        return new CutPlan(
                problem.adjacency(),
                problem.order(),
                Stream.concat(
                                Stream.of(lift.apply(first)),
                                chain.stream().skip(1).map(Lifted::ids))
                        .toList(),
                Math.max(1, Buckets.count(first)),
                finestKind == Evidence.Kind.GIVEN
                        ? unused -> FinerCuts.none(first)
                        : verdict.search().below(first),
                lift);
    }

    private NoStructure reason() {
        boolean isSampled = problem.graph().points().isPresent()
                && core.graph().entryCount() > 0
                && Finding.byChance(problem.adjacency()) == NoStructure.CHANCE;
        return isSampled || (verdict.choice().isPredictive() && !verdict.isModelled())
                ? NoStructure.CONTINUUM
                : Finding.byChance(problem.adjacency());
    }

    private List<FoundLevel> levels(List<Lifted> shown) {
        List<Partition> partitions = problem.workers()
                .map(
                        shown.size(),
                        level -> problem.inGraphOrder(shown.get(level).ids()));
        List<Tables.Table> tables = Tables.of(
                problem.graph(),
                problem.adjacency(),
                problem.byPosition(partitions.getFirst()),
                partitions,
                problem.workers());
        return problem.workers()
                .map(
                        shown.size(),
                        level -> level(shown.get(level), partitions.get(level), tables.get(level), level == 0));
    }

    private FoundLevel level(Lifted lifted, Partition partition, Tables.Table table, boolean isFinest) {
        int[] numbers = Buckets.parents(lifted.ids(), problem.byPosition(partition));
        Evidence.Kind kind =
                lifted.isOneGroup() ? Evidence.Kind.NONE : isFinest ? finestKind : Evidence.Kind.BITS_SAVED;
        int inCore = lifted.scale().groupCount();
        boolean hasLeftover = numbers.length > Math.max(1, inCore)
                && (lifted.isPooled() || numbers.length > inCore + core.smallCount());
        return new FoundLevel(
                partition,
                table.affinity(),
                Evidence.of(kind, kind == Evidence.Kind.BITS_SAVED ? table.bitsSaved() : 0),
                support(lifted.scale(), partition, numbers),
                hasLeftover ? numbers[numbers.length - 1] : -1);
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
