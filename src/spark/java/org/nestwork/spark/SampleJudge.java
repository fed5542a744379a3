package org.nestwork.spark;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.evidence.Judge;
import org.nestwork.evidence.Prediction;
import org.nestwork.evidence.Repeats;
import org.nestwork.evidence.Support;
import org.nestwork.parallel.Workers;

/** Judges the rungs of a climb that no process holds, by a sample of the left-out edges and by sums from the blocks. */
final class SampleJudge implements Judge {
    /** The support of a coarse rung is measured on at most so many nodes. */
    private static final int SAMPLED_NODES = 1 << 19;

    private final Climb whole;
    private final Climb repeat;
    private final Census census;
    private final Workers workers;
    private final List<Agreement> blocks;
    private final List<TestEdge> edges;
    private final long nodes;
    private final double[] unitSizes;
    private final int[] wholeUnits;
    private final int[] repeatUnits;
    private final Map<Integer, Double> supports = new HashMap<>();

    /** For each left-out edge, whether a rung's group holds both ends, and the volume and the size of its source's group. */
    private record Around(boolean[] isInside, double[] volumes, double[] sizes) {}

    SampleJudge(
            Climb whole, Climb repeat, List<Agreement> blocks, List<TestEdge> edges, Census census, Workers workers) {
        this.whole = whole;
        this.repeat = repeat;
        this.blocks = blocks;
        this.census = census;
        this.workers = workers;
        this.edges = edges;
        nodes = blocks.stream().mapToLong(Agreement::nodes).sum();
        unitSizes = new double[repeat.quotient().labels().length];
        long stride = 1 + nodes / SAMPLED_NODES;
        IntStream.Builder first = IntStream.builder();
        IntStream.Builder second = IntStream.builder();
        long seen = 0;
        for (Agreement block : blocks) {
            for (int at = 0; at < block.cells().length; at += 3) {
                int own = whole.quotient().unitOf(block.cells()[at]);
                int other = repeat.quotient().unitOf(block.cells()[at + 1]);
                if (own >= 0 && other >= 0) {
                    unitSizes[other] += (double) block.cells()[at + 2];
                    for (seen += block.cells()[at + 2]; seen >= stride; seen -= stride) {
                        first.add(own);
                        second.add(other);
                    }
                }
            }
        }
        wholeUnits = first.build().toArray();
        repeatUnits = second.build().toArray();
    }

    @Override
    public int count() {
        return whole.count();
    }

    @Override
    public boolean hasEvenDegrees() {
        return census.degreeSpread() <= Repeats.EVEN_SPREAD;
    }

    @Override
    public double support(int candidate) {
        return supports.computeIfAbsent(candidate, this::measuredSupport);
    }

    private double measuredSupport(int candidate) {
        if (candidate < whole.fineCount()) {
            return blocks.stream()
                            .mapToDouble(block -> block.supports()[candidate])
                            .sum()
                    / nodes;
        }
        if (wholeUnits.length == 0) {
            return 0;
        }
        int[] ids = Buckets.pick(whole.coarseRung(candidate).ids(), wholeUnits);
        Buckets.compact(ids);
        return Support.of(
                        ids,
                        List.of(Buckets.pick(
                                repeat.coarseRung(repeat.beside(whole, candidate))
                                        .ids(),
                                repeatUnits)),
                        workers)
                .level();
    }

    /** By chance an edge ends anywhere in its source's coarser group but in its finer one, in proportion to volume or to size. */
    @Override
    public Prediction prediction(int candidate, int finer, int coarser) {
        Around own = around(candidate);
        Around low = finer == NONE ? constant(false, 0, 0) : around(finer);
        Around high = coarser == NONE ? constant(true, repeat.total(), (double) nodes) : around(coarser);
        Prediction byVolume = prediction(own, low, high, Around::volumes);
        Prediction bySize = prediction(own, low, high, Around::sizes);
        return finer != NONE && bySize.gain() < byVolume.gain() ? bySize : byVolume;
    }

    private Prediction prediction(Around own, Around low, Around high, Function<Around, double[]> masses) {
        Prediction sum = Prediction.NONE;
        for (int edge = 0; edge < edges.size(); edge++) {
            double weight = edges.get(edge).weight();
            double least = masses.apply(low)[edge];
            double chance = (masses.apply(own)[edge] - least) / (masses.apply(high)[edge] - least);
            boolean isTested = high.isInside[edge]
                    && !low.isInside[edge]
                    && chance > 0
                    && chance < 1
                    && masses.apply(own)[edge] > least;
            double tested = isTested ? weight : 0;
            sum = sum.plus(new Prediction(
                    weight, tested, own.isInside[edge] ? tested : 0, isTested ? tested * chance : 0, weight * weight));
        }
        return sum;
    }

    private Around constant(boolean isInside, double volume, double size) {
        Around around = new Around(new boolean[edges.size()], new double[edges.size()], new double[edges.size()]);
        Arrays.fill(around.isInside, isInside);
        Arrays.fill(around.volumes, volume);
        Arrays.fill(around.sizes, size);
        return around;
    }

    private Around around(int candidate) {
        int rung = repeat.beside(whole, candidate);
        Around around = constant(false, 0, 0);
        if (rung >= repeat.fineCount()) {
            fillCoarse(around, repeat.coarseRung(rung).ids());
            return around;
        }
        for (int index = 0; index < edges.size() && rung >= 0; index++) {
            TestEdge edge = edges.get(index);
            around.isInside[index] = (edge.inside() >> rung & 1) != 0;
            around.volumes[index] = edge.volumes()[rung];
            around.sizes[index] = edge.sizes()[rung];
        }
        return around;
    }

    /** A piece that the driver was not told of is a group of its own, and counts as one node. */
    private void fillCoarse(Around around, int[] ids) {
        double[] volumes = Buckets.sums(repeat.quotient().units().volumes(), ids, Buckets.count(ids));
        double[] sizes = Buckets.sums(unitSizes, ids, volumes.length);
        for (int index = 0; index < edges.size(); index++) {
            TestEdge edge = edges.get(index);
            int source = repeat.quotient().unitOf(edge.source());
            int target = repeat.quotient().unitOf(edge.target());
            around.isInside[index] = (source >= 0 && target >= 0)
                    ? ids[source] == ids[target]
                    : edge.source() == edge.target() && edge.source() != Ids.LEFTOVER;
            around.volumes[index] = source >= 0 ? volumes[ids[source]] : repeat.total() / nodes;
            around.sizes[index] = source >= 0 ? sizes[ids[source]] : 1;
        }
    }
}
