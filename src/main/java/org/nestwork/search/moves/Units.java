package org.nestwork.search.moves;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.nestwork.collect.Buckets;
import org.nestwork.parallel.Workers;
import org.nestwork.sources.Fold;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.EdgeList;
import org.nestwork.sparse.Subgraphs;

/**
 * A graph of things that move as one: first nodes, then pieces of groups. It is all that local moves see of the edges, and
 * each method is one pass over them.
 */
public final class Units {
    /** A block has about so many entries and rows together, whatever the number of threads. */
    private static final int BLOCK = 1 << 13;

    /** The blocks of a wave cannot see each other's moves, so a wave is only one of so many parts of a sweep. */
    private static final int WAVES = 8;

    /** A fold of so many entries gives the shares of edges inside groups within half a percent. */
    private static final int SAMPLED_ENTRIES = 1 << 19;

    private final Adjacency rows;
    private final double[] volumes;
    private final Runner runner;
    private final int[] blocks;

    /** Every weight must be positive. */
    public Units(Adjacency rows, double[] volumes, Runner runner) {
        this.rows = rows;
        this.volumes = volumes;
        this.runner = runner;
        blocks = Adjacency.blocks(rows.offsets(), BLOCK);
    }

    public static Units of(Adjacency graph, Runner runner) {
        return new Units(graph, graph.strengths(), runner);
    }

    public int count() {
        return volumes.length;
    }

    /** The weight of all the edges at each unit's nodes, those inside it included. The array is shared. */
    public double[] volumes() {
        return volumes;
    }

    /** Twice the number of linked pairs of units, which is what a pass costs. */
    public long entryCount() {
        return rows.entryCount();
    }

    /** The same units, for use after their run has ended. */
    public Units on(Workers workers) {
        return new Units(rows, volumes, new Runner(runner.passes(), workers));
    }

    /** Gives each due unit the chance to move once, and returns the gain in units of weight. The blocks of a wave propose side by side, and then commit. */
    public double sweep(Sweep sweep, RandomGenerator random) {
        Visit[] visits = new Visit[blocks.length - 1];
        for (int block = 0; block < visits.length; block++) {
            int place = random.nextInt(block + 1);
            visits[block] = visits[place];
            visits[place] = Visit.random(blocks[block], blocks[block + 1], random);
        }
        // An even number of blocks keeps two threads busy.
        int width = Math.max(1, 2 * ((visits.length + WAVES) / (2 * WAVES)));
        double gain = 0;
        for (int first = 0; first < visits.length; first += width) {
            List<Visit> wave = Arrays.asList(visits).subList(first, Math.min(visits.length, first + width));
            wave.forEach(sweep::open);
            for (double gained : runner.workers().map(wave.size(), i -> propose(sweep, wave.get(i)))) {
                gain += gained;
            }
            wave.forEach(sweep::commit);
            runner.workers().meter().advance(entryCount() * wave.size() / visits.length);
        }
        return gain;
    }

    private double propose(Sweep sweep, Visit visit) {
        int entries = rows.entries(visit.from(), visit.to());
        return runner.withScratch(scratch -> runner.passes()
                .propose(
                        rows,
                        sweep,
                        visit,
                        scratch.withSums(sweep.groupVolumes().length).withEntries(entries)));
    }

    /** The quotient graph, in which the units with equal ids are one. The ids run from 0, with none unused. */
    public Units contracted(int[] ids, int count) {
        int[] starts = new int[count + 1];
        int[] loads = new int[count + 1];
        for (int unit = 0; unit < ids.length; unit++) {
            starts[ids[unit] + 1]++;
            loads[ids[unit] + 1] += rows.degree(unit);
        }
        for (int group = 0; group < count; group++) {
            starts[group + 1] += starts[group];
            loads[group + 1] += loads[group];
        }
        int[] members = Buckets.sorted(ids, count);
        int[] batches = Adjacency.blocks(loads, BLOCK);
        Adjacency quotient = runner.gather(count, batches.length - 1, true, (batch, lengths, scratch) -> {
            int from = batches[batch];
            int to = batches[batch + 1];
            // A large group has far fewer links than its members have.
            int load = loads[to] - loads[from];
            runner.workers().meter().advance(load);
            scratch.withTotals(count).withEntries(Math.min(load, Math.max(Passes.LONGEST_CALL, BLOCK + count)));
            return runner.passes().contract(rows, ids, members, starts[from], starts[to], lengths, scratch);
        });
        return new Units(quotient, Buckets.sums(volumes, ids, count), runner);
    }

    /** Without the edges between different groups. The volumes stay as they are. */
    public Units confined(int[] ids) {
        return new Units(
                filtered((block, lengths, scratch) ->
                        runner.passes().confine(rows, ids, blocks[block], blocks[block + 1], lengths, scratch)),
                volumes,
                runner);
    }

    /** Without the edges of a fold. */
    public Units without(Fold fold) {
        return of(
                filtered((block, lengths, scratch) ->
                        runner.passes().thin(rows, fold, blocks[block], blocks[block + 1], lengths, scratch)),
                runner);
    }

    private Adjacency filtered(Runner.RowWriter writer) {
        return runner.gather(
                count(),
                blocks.length - 1,
                rows.weights() != null,
                (block, lengths, scratch) -> writer.write(
                        block, lengths, scratch.withEntries(rows.entries(blocks[block], blocks[block + 1]))));
    }

    /** The edges of a fold, or a sample of them in a large graph, but for those at a node that has no volume without it. */
    public EdgeList edgesOf(Fold fold, double[] keptVolumes) {
        EdgeList.Builder edges = new EdgeList.Builder();
        int[] neighbors = rows.neighbors();
        float[] weights = rows.weights();
        int stride = 1 + rows.entryCount() / SAMPLED_ENTRIES;
        for (int unit = 0; unit < count(); unit += stride) {
            // The rows of nodes ascend, so the lower neighbours come first.
            for (int entry = rows.offsets()[unit];
                    entry < rows.offsets()[unit + 1] && neighbors[entry] < unit;
                    entry++) {
                if (fold.holds(unit, neighbors[entry]) && keptVolumes[unit] > 0 && keptVolumes[neighbors[entry]] > 0) {
                    edges.add(unit, neighbors[entry], weights == null ? 1 : weights[entry]);
                }
            }
        }
        return edges.build();
    }

    /** Names each unit after the first one that it can reach without leaving its group. */
    public int[] connectedParts(int[] ids) {
        return Subgraphs.connectedParts(rows, ids);
    }
}
