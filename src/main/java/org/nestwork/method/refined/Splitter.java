package org.nestwork.method.refined;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.eigen.EigenSearch;
import org.nestwork.eigen.PerronProbe;
import org.nestwork.eigen.Probe;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.graph.Spectrum;
import org.nestwork.hessian.BetheSpectrum;
import org.nestwork.hessian.BulkEdge;
import org.nestwork.hessian.NormalizedHessian;
import org.nestwork.hessian.Side;
import org.nestwork.kmeans.KMeans;
import org.nestwork.kmeans.Points;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Sides;

/** Proposes groups for one graph or subgraph: k-means on the unit rows of the normalised Hessian's eigenvectors. */
final class Splitter {
    /** Further groups show when the parts are split in turn, where the solves are smaller. */
    static final int MAX_VECTORS = 16;

    private static final int OUTLINE_VECTORS = 4;
    private static final double TOLERANCE = 1e-2;
    private static final int PROBE_STEPS = 60;
    private static final int RESTARTS = 2;

    private final Adjacency graph;
    private final Solvers solvers;
    private final SplittableRandom random;
    private final View view;

    /** Goes by the signal whose spectrum stands out most. */
    private Splitter(Adjacency graph, boolean isWhole, Solvers solvers, SplittableRandom random) {
        this.graph = graph;
        this.solvers = solvers;
        this.random = random;
        view = Signal.in(graph).stream()
                .map(signal -> view(signal, isWhole))
                .max(Comparator.comparingDouble(View::strength))
                .orElseThrow();
    }

    static Splitter ofWhole(Adjacency graph, Solvers solvers, SplittableRandom random) {
        return new Splitter(graph, true, solvers, random);
    }

    static Splitter ofGroup(Adjacency graph, Solvers solvers, SplittableRandom random) {
        return new Splitter(graph, false, solvers, random);
    }

    /** Each node's part, with the spectrum that gave their number. Every part has a node. */
    record Split(int[] parts, BetheSpectrum spectrum) {}

    /** A rough count of the assortative eigenvalues beyond the bulk, without solving for them. */
    int expectedGroups() {
        return view.probe.countAbove(view.threshold);
    }

    /** The leading eigenvalues beyond the bulk, and whether no disassortative one is stronger than the second of them. */
    record Outline(Spectrum spectrum, boolean isAssortative) {}

    Outline outline() {
        Eigenpairs plus = search(view.hessian, view.probe).someAbove(view.threshold, OUTLINE_VECTORS);
        double second = plus.count() < 2 ? view.threshold : plus.values()[1];
        return new Outline(spectrum(plus, Eigenpairs.none()).values(), -view.probe.lowest() <= second);
    }

    private BetheSpectrum spectrum(Eigenpairs plus, Eigenpairs minus) {
        return BetheSpectrum.of(Signal.radius(graph), plus, minus, value -> 1 - value);
    }

    Split split() {
        Eigenpairs plus = Eigenpairs.none();
        Eigenpairs minus = Eigenpairs.none();
        if (view.strength > 1) {
            plus = search(view.hessian, view.probe).someAbove(view.threshold, MAX_VECTORS);
            // Split by assortative vectors first: a disassortative group has no inner edges to split it by later.
            boolean isComplete = Math.max(plus.count(), view.probe.countAbove(view.threshold)) < MAX_VECTORS;
            if (plus.count() < 2 || (isComplete && -view.probe.lowest() > plus.values()[1])) {
                minus = disassortative();
            }
        }
        BetheSpectrum spectrum = spectrum(plus, minus);
        int count = Math.clamp(spectrum.count() + (view.signal.hasSharedVector() ? 0 : 1), 1, graph.nodeCount());
        return new Split(count == 1 ? new int[graph.nodeCount()] : cluster(spectrum.vectors(), count), spectrum);
    }

    /** In a two-sided component these only mirror the assortative vectors, and would part the sides of every group. */
    private Eigenpairs disassortative() {
        byte[] sides = Sides.of(graph);
        int[] oneSided = IntStream.range(0, sides.length)
                .filter(node -> sides[node] == Sides.NONE)
                .toArray();
        if (oneSided.length == 0) {
            return Eigenpairs.none();
        }
        Eigenpairs pairs = search(view.hessian.on(Side.DISASSORTATIVE), view.probe.negated())
                .someAbove(view.threshold, 4 * MAX_VECTORS);
        return pairs.select(IntStream.range(0, pairs.count())
                .filter(pair -> Arrays.stream(oneSided)
                                .mapToDouble(node -> Math.pow(pairs.vectors()[pair][node], 2))
                                .sum()
                        > 0.5)
                .toArray());
    }

    /** The strength exceeds 1 if an eigenvalue other than the one that any graph has may lie past the threshold. */
    private record View(Signal signal, NormalizedHessian hessian, Probe probe, double threshold, double strength) {}

    private View view(Signal signal, boolean isWhole) {
        NormalizedHessian hessian = signal.hessian(graph, solvers);
        // Groups are dense by selection, and the narrower bulk would only have them split by degree.
        double threshold =
                isWhole ? BulkEdge.threshold(graph, signal == Signal.EDGES) : BulkEdge.threshold(graph.nodeCount());
        if (!signal.hasSharedVector()) {
            Probe probe = Probe.of(hessian, PROBE_STEPS, random);
            return new View(signal, hessian, probe, threshold, probe.reach() / threshold);
        }
        PerronProbe probe = PerronProbe.of(hessian, PROBE_STEPS, random, solvers.workers());
        return new View(signal, hessian, probe.whole(), threshold, probe.rest().reach() / threshold);
    }

    /** Two parts, whether or not anything speaks for them. */
    int[] bisect() {
        EigenSearch search = search(view.hessian, view.probe);
        return cluster(search.largest(2, Double.NEGATIVE_INFINITY).vectors(), 2);
    }

    private int[] cluster(double[][] vectors, int count) {
        return KMeans.cluster(Points.unitRows(vectors), count, RESTARTS, random, solvers.workers());
    }

    private EigenSearch search(NormalizedHessian hessian, Probe probe) {
        return new EigenSearch(solvers, hessian, probe, TOLERANCE, random);
    }
}
