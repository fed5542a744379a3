package org.nestwork;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nestwork.backend.Engine;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.SolverException;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Notice;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;
import org.nestwork.graph.Update;
import org.nestwork.graph.internal.Internals;
import org.nestwork.levels.Finding;
import org.nestwork.levels.FoundLevel;
import org.nestwork.levels.HierarchyMethod;
import org.nestwork.paper.PublishedMethod;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Problem;
import org.nestwork.sources.Source;
import org.nestwork.sources.neighbors.NeighborGraph;
import org.nestwork.sources.points.Layout;
import org.nestwork.sources.points.Space;
import org.nestwork.update.Comparison;
import org.nestwork.update.Lineage;
import org.nestwork.update.Revision;
import org.nestwork.update.Sketches;

/** One run: checks the request, hands the graph to the method, and assembles what it finds. */
final class Detection {
    private Detection() {}

    static Hierarchy run(Settings settings, Graph graph, @Nullable Partition given, @Nullable Hierarchy previous) {
        HierarchyMethod method = methodFor(settings);
        check(settings, graph);
        if (given != null) {
            check(settings, graph, given);
        }
        int groupCount = given == null ? settings.groups : given.groupCount();
        method.check(graph, groupCount);
        if (MemoryNeed.cannotFit(graph)) {
            throw new DetectionException(MemoryNeed.message(graph, method.bytesPerNode(groupCount)), null);
        }
        try (Workers workers = new Workers(settings.threads).telling(settings.progress)) {
            workers.checkInterrupt();
            Engine engine = engine(settings.backend, workers);
            Solvers solvers = engine.solvers();
            Function<Supplier<int[]>, Supplier<Problem>> inOrder = order ->
                    () -> Problem.of(graph, order.get(), solvers, engine.passes(), settings.seed, workers.meter());
            Supplier<Problem> problems = inOrder.apply(() -> method.order(graph, workers));
            Comparison comparison = previous == null ? null : Comparison.of(previous, graph, workers);
            if (comparison != null && isComparable(settings, comparison.previous(), graph)) {
                Hierarchy.Builder revised = builder(settings, graph, engine);
                if (Revision.fill(
                        revised,
                        comparison,
                        inOrder.apply(() -> Revision.order(comparison)),
                        method.allowsRevision())) {
                    return finished(settings, revised.update(new Update(Update.Kind.QUICK, comparison.sharedNodes())));
                }
            }
            workers.meter().begin("Ordering", 4.0 * graph.edgeCount());
            Workers.Pair<Problem, Sketches> ready = workers.both(
                    problems,
                    () -> comparison == null
                            ? Sketches.of(graph, workers)
                            : comparison.sketches().withoutDrift());
            Problem problem = comparison == null ? ready.first() : ready.first().after(comparison.earlierScales());
            Finding finding = given == null ? method.find(problem, groupCount) : method.above(problem, given);
            Hierarchy.Builder builder = assembled(settings, problem, finding, engine);

            if (comparison != null) {
                Lineage.addTo(
                        builder.update(new Update(Update.Kind.FULL, comparison.sharedNodes())),
                        comparison,
                        finding.levels().stream().map(FoundLevel::partition).toList(),
                        finding.main());
            }
            return finished(settings, builder.fingerprint(ready.second().toBytes()));
        } catch (SolverException e) {
            throw new DetectionException(String.valueOf(e.getMessage()), e);
        } catch (OutOfMemoryError e) {
            // All that the run held is garbage by now, so the caller can carry on.
            throw new DetectionException(MemoryNeed.message(graph, method.bytesPerNode(groupCount)), e);
        }
    }

    static Graph neighborGraph(Settings settings, Features points) {
        try (Workers workers = new Workers(settings.threads)) {
            settings.progress.report("Neighbours", 0);
            Space space = settings.space(points, workers);
            Graph graph = NeighborGraph.of(
                    space.points(),
                    space.isByAngle(),
                    settings.neighbors,
                    engine(settings.backend, workers).solvers(),
                    new SplittableRandom(settings.seed));
            return (settings.method == Method.REFINED ? graph : graph.unweighted())
                    .withPoints(points)
                    .withNotices(List.of(space.notice()));
        } catch (SolverException e) {
            throw new DetectionException(String.valueOf(e.getMessage()), e);
        } catch (OutOfMemoryError e) {
            throw new DetectionException(
                    "Not enough memory: the search among " + points + " needs about three times the table's size", e);
        }
    }

    static Graph distanceGraph(Settings settings, Features distances) {
        Features points;
        try (Workers workers = new Workers(settings.threads)) {
            points = Layout.of(distances, engine(settings.backend, workers).solvers());
        } catch (SolverException e) {
            throw new DetectionException(String.valueOf(e.getMessage()), e);
        }
        Notice laidOut = Notice.of(
                Notice.Kind.READING,
                "The distances were laid out in " + points.columnCount()
                        + (points.columnCount() == 1 ? " dimension." : " dimensions."));
        return neighborGraph(settings, points).withNotices(List.of(laidOut));
    }

    private static HierarchyMethod methodFor(Settings settings) {
        Method method = settings.method;
        return switch (method) {
            case REFINED -> new RefinedMethod(settings);
            case PAPER -> PublishedMethod.plain(method.toString());
            case DEGREE_CORRECTED -> PublishedMethod.degreeCorrected(method.toString());
        };
    }

    private static Engine engine(Backend backend, Workers workers) {
        return switch (backend) {
            case AUTO -> Engine.automatic(workers);
            case NATIVE -> Engine.nativeOnly(workers);
            case JAVA -> Engine.pureJava(workers);
        };
    }

    private static void check(Settings settings, Graph graph) {
        if (graph.nodeCount() == 0) {
            throw new IllegalArgumentException("The graph has no nodes");
        }
        if (settings.groups > graph.nodeCount()) {
            throw new IllegalArgumentException(graph.nodeCount() + " nodes cannot form " + settings.groups + " groups");
        }
    }

    private static void check(Settings settings, Graph graph, Partition given) {
        if (given.nodeCount() != graph.nodeCount()) {
            throw new IllegalArgumentException(
                    "The partition has " + given.nodeCount() + " nodes, and the graph " + graph.nodeCount());
        }
        if (settings.groups != 0 && settings.groups != given.groupCount()) {
            throw new IllegalArgumentException(
                    "The given partition has " + given.groupCount() + " groups, not " + settings.groups);
        }
    }

    /** Whether the earlier result answers the same question. */
    private static boolean isComparable(Settings settings, Hierarchy previous, Graph graph) {
        return previous.provenance().method().equals(settings.method.toString())
                && previous.provenance().weighted() == graph.isWeighted()
                && previous.isDirected() == graph.isDirected()
                && previous.isSigned() == graph.isSigned()
                && !Source.isMixed(graph)
                && previous.sources().isEmpty()
                && !settings.allLevels
                && !settings.fullUpdates
                && (settings.groups == 0
                        || settings.groups == previous.levels().getFirst().groupCount());
    }

    private static Hierarchy.Builder builder(Settings settings, Graph graph, Engine engine) {
        Hierarchy.Builder builder =
                Hierarchy.builder(graph.labels(), graph.edgeCount(), provenance(settings, graph, engine.solvers()));
        engine.whyJava().ifPresent(builder::whyJava);
        NodeSides.of(graph).ifPresent(sides -> builder.sides(graph.isBipartite(), sides));
        return builder;
    }

    private static Hierarchy finished(Settings settings, Hierarchy.Builder builder) {
        settings.progress.report("Levels", 1);
        return builder.build();
    }

    private static Hierarchy.Builder assembled(Settings settings, Problem problem, Finding finding, Engine engine) {
        Graph graph = problem.graph();
        Hierarchy.Builder builder = builder(settings, graph, engine);
        for (FoundLevel level : finding.levels()) {
            builder.addLevel(level.partition(), level.affinity(), level.evidence())
                    .support(level.support().level(), level.support().groups());
            if (level.leftover() >= 0) {
                builder.leftoverGroup(level.leftover());
            }
        }
        if (finding.levels().get(finding.main()).evidence().kind() == Evidence.Kind.NONE) {
            builder.noStructure(finding.reason());
        }
        Internals.get().defer(builder, finding.cuts(), finding.spectrum());
        double[] confidences = new double[graph.nodeCount()];
        for (int position = 0; position < confidences.length; position++) {
            confidences[problem.order()[position]] = finding.confidences()[position];
        }
        return builder.mainLevel(finding.main()).confidences(confidences).sources(finding.sources());
    }

    private static Provenance provenance(Settings settings, Graph graph, Solvers solvers) {
        return new Provenance(
                settings.method.toString(),
                (solvers.isSparseNative() ? Backend.NATIVE : Backend.JAVA).toString(),
                (solvers.isDenseNative() ? Backend.NATIVE : Backend.JAVA).toString(),
                settings.seed,
                graph.isWeighted(),
                solvers.productCount());
    }
}
