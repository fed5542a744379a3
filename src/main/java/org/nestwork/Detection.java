package org.nestwork;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.SolverException;
import org.nestwork.equitable.Quotient;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;
import org.nestwork.graph.Spectrum;
import org.nestwork.groups.BetheClustering;
import org.nestwork.groups.Groups;
import org.nestwork.groups.RefinedClustering;
import org.nestwork.levels.Coarsening;
import org.nestwork.levels.DensityLevels;
import org.nestwork.levels.Finest;
import org.nestwork.levels.MergeOrder;
import org.nestwork.levels.Rivals;
import org.nestwork.levels.SpectralLevels;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.NodeOrder;

/** One run: graph, finest groups, levels, hierarchy. The stages see the nodes in an order of their own. */
final class Detection {
    private final Settings settings;
    private final Graph graph;
    private final Solvers solvers;
    private final SplittableRandom random;
    private final Adjacency adjacency;
    private final int[] order;

    private Detection(Settings settings, Graph graph, Workers workers) {
        this.settings = settings;
        this.graph = graph;
        solvers = switch (settings.backend()) {
            case AUTO -> Solvers.automatic(workers);
            case NATIVE -> Solvers.nativeOnly(workers);
            case JAVA -> Solvers.pureJava(workers);
        };
        random = new SplittableRandom(settings.seed());
        settings.progress().report("Ordering", 0);
        order = NodeOrder.canonical(graph);
        adjacency = Adjacency.of(graph, order, workers);
    }

    static Hierarchy run(Settings settings, Graph graph, @Nullable Partition given) {
        check(settings, graph);
        if (given != null) {
            check(settings, graph, given);
        }
        if (MemoryNeed.cannotFit(graph)) {
            throw new DetectionException(MemoryNeed.message(settings, graph), null);
        }
        try (Workers workers = new Workers(settings.threads())) {
            workers.checkInterrupt();
            Detection run = new Detection(settings, graph, workers);
            return run.hierarchy(given == null ? run.finestGroups() : run.givenGroups(given));
        } catch (SolverException e) {
            throw new DetectionException(String.valueOf(e.getMessage()), e);
        } catch (OutOfMemoryError e) {
            // All that the run held is garbage by now, so the caller can carry on.
            throw new DetectionException(MemoryNeed.message(settings, graph), e);
        }
    }

    private static void check(Settings settings, Graph graph) {
        if (graph.nodeCount() == 0) {
            throw new IllegalArgumentException("The graph has no nodes");
        }
        if (settings.groups() > graph.nodeCount()) {
            throw new IllegalArgumentException(
                    graph.nodeCount() + " nodes cannot form " + settings.groups() + " groups");
        }
        if (graph.isWeighted() && settings.method() != Method.REFINED) {
            throw new IllegalArgumentException("The method '" + settings.method()
                    + "' cannot use weights. Use the method 'refined', or the graph without its weights.");
        }
    }

    private static void check(Settings settings, Graph graph, Partition given) {
        if (given.nodeCount() != graph.nodeCount()) {
            throw new IllegalArgumentException(
                    "The partition has " + given.nodeCount() + " nodes, and the graph " + graph.nodeCount());
        }
        if (settings.groups() != 0 && settings.groups() != given.groupCount()) {
            throw new IllegalArgumentException(
                    "The given partition has " + given.groupCount() + " groups, not " + settings.groups());
        }
        if (settings.method() != Method.REFINED) {
            BetheClustering.checkGroupCount(given.groupCount());
        }
    }

    private Hierarchy hierarchy(Groups groups) {
        settings.progress().report("Levels", 0);
        Finest finest = inGraphOrder(groups);
        Quotient quotient = Quotient.of(graph, finest.partition());
        List<Coarsening> levels = settings.method() == Method.REFINED
                ? DensityLevels.above(finest, solvers)
                : new SpectralLevels(finest, solvers, random).above(quotient);
        levels = Rivals.marked(levels, finest, quotient.affinity(), solvers);
        int[] merges = MergeOrder.through(finest, levels, solvers);

        Hierarchy.Builder builder = Hierarchy.builder(graph.labels(), graph.edgeCount(), provenance())
                .addLevel(finest.partition(), quotient.affinity(), groups.evidence());
        for (Coarsening level : levels) {
            quotient = quotient.coarsen(level.partition());
            builder.addLevel(level.partition(), quotient.affinity(), level.evidence());
        }
        double[] confidences = new double[order.length];
        for (int position = 0; position < order.length; position++) {
            confidences[order[position]] = groups.confidences()[position];
        }
        settings.progress().report("Levels", 1);
        return builder.merges(merges)
                .confidences(confidences)
                .spectrum(groups.spectrum())
                .build();
    }

    private Groups finestGroups() {
        BetheClustering published = new BetheClustering(adjacency, solvers, random, settings.progress());
        return switch (settings.method()) {
            case REFINED -> refinedGroups();
            case PAPER -> published.plain(settings.groups());
            case DEGREE_CORRECTED -> published.degreeCorrected(settings.groups());
        };
    }

    private Groups givenGroups(Partition given) {
        Groups groups = Groups.asGiven(
                adjacency,
                Buckets.pick(given.toArray(), order),
                Evidence.of(Evidence.Kind.GIVEN, 0),
                Spectrum.NONE,
                random,
                solvers.workers());
        return settings.method() == Method.REFINED ? groups.withSmallComponentsAside() : groups;
    }

    /** Where a count is given, the groups that the method finds by itself are merged or split to reach it. */
    private Groups refinedGroups() {
        RefinedClustering clustering = new RefinedClustering(adjacency, solvers, random, settings.progress());
        Groups found = clustering.groups();
        if (settings.groups() == 0) {
            return found;
        }
        Finest finest = inGraphOrder(found);
        int[] merges = MergeOrder.through(finest, List.of(), solvers);
        DisjointSets clusters = new DisjointSets(found.count());
        for (int merge = 0; merge < found.count() - settings.groups(); merge++) {
            clusters.union(merges[2 * merge], merges[2 * merge + 1]);
        }
        int[] ids = Arrays.stream(order)
                .map(node -> clusters.find(finest.partition().groupOf(node)))
                .toArray();
        return clustering.exactly(settings.groups(), ids, found.spectrum());
    }

    private Finest inGraphOrder(Groups groups) {
        int[] ids = new int[order.length];
        int[] members = new int[groups.count()];
        for (int position = 0; position < order.length; position++) {
            ids[order[position]] = groups.ids()[position];
            members[groups.ids()[position]] = order[position];
        }
        return new Finest(
                Partition.of(ids), members, groups.blocks(), groups.mainCount(), adjacency.meanSquaredWeight());
    }

    private Provenance provenance() {
        return new Provenance(
                settings.method().toString(),
                (solvers.isSparseNative() ? Backend.NATIVE : Backend.JAVA).toString(),
                (solvers.isDenseNative() ? Backend.NATIVE : Backend.JAVA).toString(),
                settings.seed(),
                graph.isWeighted(),
                solvers.productCount());
    }
}
