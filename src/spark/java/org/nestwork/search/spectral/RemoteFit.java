package org.nestwork.search.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.BlockOperator;
import org.nestwork.eigen.BlockSolver;
import org.nestwork.eigen.Perron;
import org.nestwork.eigen.Probe;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.groups.Links;
import org.nestwork.hessian.BulkEdge;
import org.nestwork.hessian.NormalizedHessian;
import org.nestwork.kmeans.KMeans;
import org.nestwork.kmeans.Points;
import org.nestwork.search.Repeat;
import org.nestwork.search.SearchRule;
import org.nestwork.sources.Fold;
import org.nestwork.sparse.Adjacency;

/**
 * The search by eigenvectors, in the steps of {@link SplitAndRefine}. The first split and the refinement are passes over remote
 * rows. The splits inside groups run here, one group at a time, as soon as it fits.
 */
public final class RemoteFit {
    /** Each 16 eigenvectors take dozens of passes, so more groups are left to local moves. */
    private static final int MOST_GROUPS = 64;

    private static final int STEPS = 18;
    private static final int MOST_SWEEPS = 8;

    /** Refining ends once a smaller share of the nodes moves. */
    private static final double SETTLED = 0.002;

    private final RemoteRows graph;
    private final Solvers solvers;
    private final SplittableRandom random;

    public RemoteFit(RemoteRows graph, Solvers solvers, SplittableRandom random) {
        this.graph = graph;
        this.solvers = solvers;
        this.random = random;
    }

    /** Empty where the graph does not suit eigenvectors. A graph without groups has no candidate but one group. */
    public Optional<BlockSearch> search() {
        return groups().map(ids -> {
            List<Repeat> repeats = Buckets.count(ids) == 1
                    ? List.of()
                    : Repeat.folds(graph.entryCount(), BlockSearch.FEWEST_REPEATS, random).stream()
                            .limit(2)
                            .map(fold -> repeat(fold, ids))
                            .toList();
            return new BlockSearch(
                    new double[0],
                    BlockSearch.rungs(links(graph.counts(ids, Buckets.count(ids))), ids, 1, solvers),
                    repeats);
        });
    }

    private Optional<int[]> groups() {
        return firstSplit()
                .map(first -> settled(graph, first))
                .map(coarse -> Buckets.count(coarse) == 1 ? coarse : settled(graph, splitInside(coarse)));
    }

    private Optional<int[]> firstSplit() {
        double[] degrees = graph.degrees();
        double spread = Arrays.stream(degrees).map(degree -> degree * degree).sum() / graph.entryCount();
        if (spread > SearchRule.MOST_DEGREE_SPREAD * graph.entryCount() / degrees.length) {
            return Optional.empty();
        }
        double r = Math.max(NormalizedHessian.LEAST_RADIUS, Math.sqrt(spread - 1));
        RemoteHessian hessian = new RemoteHessian(
                graph,
                r,
                Arrays.stream(degrees)
                        .map(degree -> 1 / Math.sqrt(degree + r * r - 1))
                        .toArray());
        double threshold = BulkEdge.threshold(degrees.length);
        Perron perron = Perron.of(hessian, solvers.workers());
        Probe first = Probe.bySolver(perron.rest(), STEPS, solvers, random);
        Probe rest = first.highest() > threshold ? first : Probe.of(perron.rest(), Splitter.LONG_STEPS, random);
        if (rest.highest() <= threshold) {
            return Optional.of(new int[degrees.length]);
        }
        Probe probe = Probe.of(hessian, STEPS, random);
        if (probe.countAbove(Splitter.CLEAR * threshold) > MOST_GROUPS
                || probe.countAbove(threshold) > Math.max(MOST_GROUPS, SpectralStart.STRAY_SHARE * degrees.length)) {
            return Optional.empty();
        }
        // Fainter vectors take many more passes, and their groups show inside those of the clear ones.
        double least = rest.highest() > Splitter.CLEAR * threshold ? (1 + Splitter.CLEAR) / 2 * threshold : threshold;
        Eigenpairs pairs = BlockSolver.above(
                new BlockOperator(hessian, r, hessian.scales(), solvers),
                rest.with(perron.value()),
                least,
                Double.POSITIVE_INFINITY,
                Splitter.MAX_VECTORS,
                random);
        return Optional.of(
                pairs.count() < 2
                        ? new int[degrees.length]
                        : KMeans.cluster(
                                Points.unitRows(pairs.vectors()),
                                pairs.count(),
                                Splitter.RESTARTS,
                                random,
                                solvers.workers()));
    }

    private int[] splitInside(int[] ids) {
        double[][] counts = graph.counts(ids, Buckets.count(ids));
        int[] parts = new int[ids.length];
        int[][] members = Buckets.of(ids, counts.length);
        for (int group = 0; group < members.length; group++) {
            int[] nodes = members[group];
            double entries = counts[group][group];
            Optional<int[]> split = entries == 0
                    ? Optional.empty()
                    : entries <= graph.room()
                            ? fitted(graph.subgraph(nodes))
                            : new RemoteFit(graph.within(nodes), solvers, random).groups();
            split.ifPresent(found -> IntStream.range(0, nodes.length).forEach(i -> parts[nodes[i]] = found[i]));
        }
        return Buckets.intersect(ids, parts);
    }

    private Optional<int[]> fitted(Adjacency inside) {
        SplitAndRefine fit = new SplitAndRefine(inside, solvers, random, (unused, unused2) -> {});
        int[] split =
                Splitter.ofGroup(inside, solvers.forSubgraphs(), random).split().parts();
        return fit.run(split, new int[split.length], true) ? Optional.of(fit.ids()) : Optional.empty();
    }

    /** Moves every node to its likeliest group, and undoes the splits that do not pay, until little changes. */
    private int[] settled(RemoteRows rows, int[] start) {
        int[] ids = start.clone();
        for (int sweep = 0; Buckets.compact(ids) > 1; sweep++) {
            BlockFit fit = fitOf(rows, ids);
            int[] before = ids;
            int[] after = rows.likeliest(
                    ids,
                    scores(fit),
                    Arrays.stream(fit.blocks().sizes()).mapToDouble(Math::log).toArray());
            if (sweep == MOST_SWEEPS
                    || IntStream.range(0, ids.length)
                                    .filter(node -> before[node] != after[node])
                                    .count()
                            < SETTLED * ids.length) {
                return Buckets.pick(Merger.undoSplits(fit, solvers.workers()), ids);
            }
            ids = after;
        }
        return ids;
    }

    private static BlockFit fitOf(RemoteRows rows, int[] ids) {
        Links edges = links(rows.counts(ids, Buckets.count(ids)));
        return new BlockFit(
                new Blocks(Buckets.sizes(ids, edges.groupCount()), edges, edges, null),
                new double[] {rows.entryCount()},
                0);
    }

    private static double[][] scores(BlockFit fit) {
        double[] volumes = fit.blocks().volumes();
        double[][] scores = new double[volumes.length][volumes.length];
        for (int group = 0; group < volumes.length; group++) {
            for (int other = 0; other < volumes.length; other++) {
                scores[group][other] =
                        fit.logAffinity(fit.blocks().edges().get(group, other), volumes[group] * volumes[other], 0);
            }
        }
        return scores;
    }

    private static Links links(double[][] counts) {
        Links links = Links.unset(counts.length, false);
        for (int group = 0; group < counts.length; group++) {
            double[] row = counts[group];
            links.setRow(
                    group,
                    IntStream.range(0, row.length)
                            .filter(other -> row[other] > 0)
                            .toArray(),
                    other -> row[other]);
        }
        return links;
    }

    private Repeat repeat(Fold fold, int[] start) {
        RemoteRows kept = graph.thinned(fold);
        int[] ids = settled(kept, start);
        double[][] counts = kept.counts(ids, Buckets.count(ids));
        double[][] leftOut = graph.counts(ids, counts.length);
        for (int group = 0; group < counts.length; group++) {
            for (int other = 0; other < counts.length; other++) {
                leftOut[group][other] -= counts[group][other];
            }
        }
        return new Repeat(
                BlockSearch.rungs(links(counts), ids, 1, solvers),
                kept.degrees(),
                BlockSearch.between(links(leftOut), ids),
                1);
    }
}
