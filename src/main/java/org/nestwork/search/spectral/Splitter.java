package org.nestwork.search.spectral;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.eigen.BlockSolver;
import org.nestwork.eigen.EigenSearch;
import org.nestwork.eigen.Perron;
import org.nestwork.eigen.Probe;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.graph.Spectrum;
import org.nestwork.hessian.BetheSpectrum;
import org.nestwork.hessian.BulkEdge;
import org.nestwork.hessian.NormalizedHessian;
import org.nestwork.hessian.Side;
import org.nestwork.kmeans.KMeans;
import org.nestwork.kmeans.Points;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Layers;
import org.nestwork.sparse.Sides;

/** Proposes groups for one graph or subgraph: k-means on the unit rows of the normalised Hessian's eigenvectors. */
public final class Splitter {
    /** Further groups show when the parts are split in turn, where the solves are smaller. */
    static final int MAX_VECTORS = 16;

    /** About so many products make a split. */
    static final double EXPECTED_PASSES = 50;

    private static final int OUTLINE_STEPS = 8;
    private static final double TOLERANCE = 1e-2;

    /** Enough for an eigenvalue a few percent beyond the bulk. */
    private static final int SHORT_STEPS = 18;

    /** A group is small, so its eigenvalues show sooner than those of the whole graph. */
    private static final int GROUP_STEPS = 30;

    /** Spent before a whole graph is said to have no groups. */
    private static final int LONG_STEPS = 60;

    /** A short run on a whole graph misses faint eigenvalues beside strong ones, so those this far out are waited for. */
    private static final double SOUGHT = 1.03;

    /** An eigenvalue this far beyond the bulk has a vector that is mostly signal. */
    public static final double CLEAR = 1.15;

    public static final int RESTARTS = 2;

    private final Adjacency graph;
    private final Solvers solvers;
    private final SplittableRandom random;
    private final List<Signal> signals;
    private final boolean isWhole;
    private final View view;

    /** Goes by the signal whose spectrum stands out most. */
    private Splitter(Adjacency graph, List<Signal> signals, boolean isWhole, Solvers solvers, SplittableRandom random) {
        this.graph = graph;
        this.signals = signals;
        this.solvers = solvers;
        this.random = random;
        this.isWhole = isWhole;
        View first = strongest(
                isWhole ? operator -> Probe.bySolver(operator, SHORT_STEPS, solvers, random) : probing(GROUP_STEPS));
        view = isWhole && first.strength() <= 1 ? strongest(probing(LONG_STEPS)) : first;
    }

    static Splitter ofWhole(Adjacency graph, Solvers solvers, SplittableRandom random) {
        return new Splitter(graph, Signal.in(graph), true, solvers, random);
    }

    static Splitter byDirections(Adjacency graph, Solvers solvers, SplittableRandom random) {
        Splitter plain = new Splitter(graph, List.of(Signal.DIRECTIONS), true, solvers, random);
        if (plain.view.strength() > CLEAR || !Layers.canOppose(graph.entryCount())) {
            return plain;
        }
        Splitter keen = new Splitter(graph, List.of(Signal.FLOWS), true, solvers, random);
        return keen.view.strength() > plain.view.strength() ? keen : plain;
    }

    public static Splitter ofGroup(Adjacency graph, Solvers solvers, SplittableRandom random) {
        return new Splitter(graph, Signal.in(graph), false, solvers, random);
    }

    /** Each node's part, with the spectrum that gave their number. Every part has a node. */
    record Split(int[] parts, BetheSpectrum spectrum) {}

    /** Goes by a rough count of the assortative eigenvalues beyond the bulk, without solving for them. */
    boolean expectsMoreThan(double groups) {
        return view.rest.highest() > view.threshold
                && Probe.countsMore(view.hessian, view.threshold, groups, SHORT_STEPS, random);
    }

    /** Rough estimates of the leading assortative eigenvalues, for a result whose groups did not come from them. */
    static Spectrum outline(Adjacency graph, Solvers solvers, SplittableRandom random) {
        Probe ends = Probe.bySolver(Signal.EDGES.hessian(graph, solvers), OUTLINE_STEPS, solvers, random);
        List<Double> leading = Arrays.stream(ends.above(BulkEdge.threshold(graph, true)))
                .mapToObj(value -> 1 - value)
                .toList();
        return new Spectrum(Signal.radius(graph), leading, List.of());
    }

    private BetheSpectrum spectrum(Eigenpairs plus, Eigenpairs minus) {
        return BetheSpectrum.of(Signal.radius(graph), plus, minus, value -> 1 - value);
    }

    Split split() {
        Eigenpairs plus = Eigenpairs.none();
        Eigenpairs minus = Eigenpairs.none();
        if (view.strength() > 1) {
            plus = beyondBulk(view.hessian, view.whole, MAX_VECTORS);
            // Split by assortative vectors first: a disassortative group has no inner edges to split it by later.
            if (plus.count() < 2 || (plus.count() < MAX_VECTORS && -view.whole.lowest() > plus.values()[1])) {
                minus = disassortative();
            }
        }
        BetheSpectrum spectrum = spectrum(plus, minus);
        int count = Math.clamp(spectrum.count() + (view.signal.hasSharedVector() ? 0 : 1), 1, graph.nodeCount());
        return new Split(count == 1 ? new int[graph.nodeCount()] : cluster(spectrum.vectors(), count), spectrum);
    }

    /** In a two-sided component these only mirror the assortative vectors, and would part the sides of every group. */
    private Eigenpairs disassortative() {
        if (-view.whole.lowest() <= view.threshold || view.signal.isDoubled()) {
            return Eigenpairs.none();
        }
        if (view.signal == Signal.SIGNS) {
            return beyondBulk(view.hessian.on(Side.DISASSORTATIVE), view.whole.negated(), 4 * MAX_VECTORS);
        }
        byte[] sides = Sides.of(graph);
        int[] oneSided = IntStream.range(0, sides.length)
                .filter(node -> sides[node] == Sides.NONE)
                .toArray();
        if (oneSided.length == 0) {
            return Eigenpairs.none();
        }
        Eigenpairs pairs = beyondBulk(view.hessian.on(Side.DISASSORTATIVE), view.whole.negated(), 4 * MAX_VECTORS);
        return pairs.select(IntStream.range(0, pairs.count())
                .filter(pair -> Arrays.stream(oneSided)
                                .mapToDouble(node -> Math.pow(pairs.vectors()[pair][node], 2))
                                .sum()
                        > 0.5)
                .toArray());
    }

    private Eigenpairs beyondBulk(NormalizedHessian hessian, Probe ends, int most) {
        double sought = isWhole ? SOUGHT * view.threshold : Double.POSITIVE_INFINITY;
        return BlockSolver.above(hessian.onBlocks(), ends, view.threshold, sought, most, random);
    }

    /** A signal's spectrum: the whole, and the rest without the eigenvalue that any graph has. */
    private record View(Signal signal, NormalizedHessian hessian, Probe whole, Probe rest, double threshold) {
        /** Exceeds 1 if there may be groups. */
        double strength() {
            return (signal.isDoubled() ? rest.highest() : rest.reach()) / threshold;
        }
    }

    private Function<Operator, Probe> probing(int steps) {
        return operator -> Probe.of(operator, steps, random);
    }

    private View strongest(Function<Operator, Probe> sketch) {
        return signals.stream()
                .map(signal -> view(signal, sketch))
                .max(Comparator.comparingDouble(View::strength))
                .orElseThrow();
    }

    private View view(Signal signal, Function<Operator, Probe> sketch) {
        NormalizedHessian hessian = signal.hessian(graph, solvers);
        // Groups are dense by selection, and the narrower bulk would only have them split by degree.
        double threshold =
                isWhole ? BulkEdge.threshold(graph, signal == Signal.EDGES) : BulkEdge.threshold(graph.nodeCount());
        if (!signal.hasSharedVector()) {
            Probe ends = sketch.apply(hessian);
            return new View(signal, hessian, ends, ends, threshold);
        }
        Perron perron = Perron.of(hessian, solvers.workers());
        Probe rest = sketch.apply(perron.rest());
        return new View(signal, hessian, rest.with(perron.value()), rest, threshold);
    }

    /** Two parts, whether or not anything speaks for them. */
    public int[] bisect() {
        Probe probe = Probe.of(view.hessian, LONG_STEPS, random);
        EigenSearch search = new EigenSearch(solvers, view.hessian, probe, TOLERANCE, random);
        return cluster(search.largest(2, Double.NEGATIVE_INFINITY).vectors(), 2);
    }

    private int[] cluster(double[][] vectors, int count) {
        int nodes = graph.nodeCount();
        double[][] columns = !view.signal.isDoubled()
                ? vectors
                : Arrays.stream(vectors)
                        .flatMap(vector ->
                                Stream.of(Arrays.copyOf(vector, nodes), Arrays.copyOfRange(vector, nodes, 2 * nodes)))
                        .toArray(double[][]::new);
        return KMeans.cluster(Points.unitRows(columns), count, RESTARTS, random, solvers.workers());
    }
}
