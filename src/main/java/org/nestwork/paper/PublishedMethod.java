package org.nestwork.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.nestwork.equitable.Quotient;
import org.nestwork.evidence.Repeats;
import org.nestwork.evidence.Support;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Spectrum;
import org.nestwork.graph.internal.Dendrogram;
import org.nestwork.groups.Agglomeration;
import org.nestwork.groups.MergeTree;
import org.nestwork.levels.Coarsening;
import org.nestwork.levels.Finding;
import org.nestwork.levels.Finest;
import org.nestwork.levels.FoundLevel;
import org.nestwork.levels.HierarchyMethod;
import org.nestwork.levels.MergeOrder;
import org.nestwork.levels.Rivals;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Groups;
import org.nestwork.search.Problem;
import org.nestwork.search.Repeat;
import org.nestwork.search.Rung;
import org.nestwork.search.SearchRule;

/** The paper's method: Algorithm 1 or 5 for the finest groups, and Algorithms 2 to 4 for the levels. */
public final class PublishedMethod implements HierarchyMethod {
    /** Only the support beyond this counts in the choice of the main level. */
    private static final double AMPLE_SUPPORT = 0.7;

    private final String name;
    private final BiFunction<BetheClustering, Integer, Groups> finestGroups;

    private PublishedMethod(String name, BiFunction<BetheClustering, Integer, Groups> finestGroups) {
        this.name = name;
        this.finestGroups = finestGroups;
    }

    public static PublishedMethod plain(String name) {
        return new PublishedMethod(name, BetheClustering::plain);
    }

    public static PublishedMethod degreeCorrected(String name) {
        return new PublishedMethod(name, BetheClustering::degreeCorrected);
    }

    @Override
    public void check(Graph graph, int groupCount) {
        if (!graph.layers().isEmpty() || graph.attributes().isPresent()) {
            throw new IllegalArgumentException("The method '" + name
                    + "' cannot use layers or attributes. Use the method 'refined', or the edges alone.");
        }
        if (graph.isDirected() || graph.isSigned()) {
            String feature = graph.isDirected() ? "directions" : "signs";
            throw new IllegalArgumentException("The method '" + name + "' cannot use " + feature
                    + ". Use the method 'refined', or the graph without its " + feature + ".");
        }
        if (graph.isWeighted()) {
            throw new IllegalArgumentException("The method '" + name
                    + "' cannot use weights. Use the method 'refined', or the graph without its weights.");
        }
        WorkLimits.refuseAbove(WorkLimits.MAX_GROUPS, groupCount);
    }

    /** The eigenvectors dominate. Where their number is not known yet, 50 is assumed. */
    @Override
    public long bytesPerNode(int groupCount) {
        return 200 + 40L * Math.max(50, groupCount);
    }

    @Override
    public Finding find(Problem problem, int groupCount) {
        BetheClustering clustering =
                new BetheClustering(problem.adjacency(), problem.solvers(), problem.random(), problem.progress());
        return withLevels(problem, finestGroups.apply(clustering, groupCount));
    }

    @Override
    public Finding above(Problem problem, Partition given) {
        return withLevels(problem, problem.given(given));
    }

    private static Finding withLevels(Problem problem, Groups groups) {
        problem.progress().report("Levels", 0);
        Finest finest = Finest.of(problem, groups);
        Quotient quotient = Quotient.of(problem.graph(), finest.partition());
        List<Coarsening> levels = new SpectralLevels(finest, problem.solvers(), problem.random()).above(quotient);
        Workers workers = problem.workers();
        List<Coarsening> all = new ArrayList<>(List.of(new Coarsening(finest.partition(), groups.evidence())));
        all.addAll(Rivals.marked(levels, finest, quotient.affinity(), workers));
        MergeTree tree = MergeOrder.through(
                finest,
                all.stream().map(level -> finest.parentsIn(level.partition())).toList(),
                Agglomeration.Linkage.DENSITY,
                workers);
        List<FoundLevel> found = measured(problem, groups, quotient, all);
        int main = IntStream.range(0, found.size())
                .reduce((a, b) -> merit(found.get(b)) > merit(found.get(a)) ? b : a)
                .orElseThrow();
        Dendrogram cuts = new Dendrogram(finest.partition(), tree);
        Spectrum spectrum = groups.spectrum();
        return new Finding(
                () -> cuts,
                () -> spectrum,
                found,
                main,
                groups.confidences(),
                Finding.byChance(problem.adjacency()),
                Map.of());
    }

    /** The paper has no support, so its levels are held against repeats of the default method. All are reported. */
    private static List<FoundLevel> measured(
            Problem problem, Groups groups, Quotient quotient, List<Coarsening> levels) {
        problem.progress().report("Support", 0);
        List<Repeat> repeats =
                SearchRule.around(problem.adjacency(), groups, problem).repeats();
        double[] volumes = problem.adjacency().strengths();
        List<FoundLevel> found = new ArrayList<>();
        for (Coarsening level : levels) {
            int[] ids = problem.byPosition(level.partition());
            Support support = Support.of(
                    ids, Repeats.idsBeside(repeats, Rung.scaleOf(volumes, ids), problem.workers()), problem.workers());
            found.add(new FoundLevel(
                    level.partition(), quotient.coarsen(level.partition()).affinity(), level.evidence(), support, -1));
        }
        return found;
    }

    /** A level is worth reading if it is sure, tells much about a node, and holds or shuns many of the edges. */
    private static double merit(FoundLevel level) {
        double nodes = level.partition().nodeCount();
        double entropy = Arrays.stream(level.support().sizes())
                .mapToDouble(size -> size / nodes * Math.log(nodes / size))
                .sum();
        return (level.support().level() - AMPLE_SUPPORT)
                * Math.sqrt(entropy)
                * Math.abs(level.affinity().modularity());
    }
}
