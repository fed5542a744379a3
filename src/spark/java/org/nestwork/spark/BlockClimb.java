package org.nestwork.spark;

import java.io.Serializable;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.search.Rung;
import org.nestwork.search.moves.Ladder;
import org.nestwork.search.moves.Units;

/**
 * One ladder inside one block, by the same code as in one process. It sees the block's inner edges, and the volumes of the whole graph.
 *
 * @param pieces for each step, the piece of each row. Steps with the same pieces share an array.
 * @param groups for each step, the group of each piece
 * @param squares for each step, the sum of its groups' squared volumes
 */
record BlockClimb(int[][] pieces, int[][] groups, double[] squares) implements Serializable {

    static Parts<BlockClimb> of(Parts<Shard> graph, double total, double top, Run run) {
        long seed = run.random().nextLong();
        return graph.map(block -> of(block, total, top, seed)).keptIn(run.cache());
    }

    static Units unitsOf(Shard block) {
        return new Units(block.inner(), block.volumes(), Run.taskRunner());
    }

    private static BlockClimb of(Shard block, double total, double top, long seed) {
        int steps = Ladder.resolutions(top).length;
        BlockClimb climb = new BlockClimb(new int[steps][0], new int[steps][0], new double[steps]);
        if (block.count() > 0) {
            List<Rung> rungs = new Ladder(
                            unitsOf(block),
                            total,
                            Ladder.LEAST_TOP,
                            new SplittableRandom(Ids.mixed(seed, block.number())))
                    .steps(top);
            for (int step = 0; step < steps; step++) {
                Rung rung = rungs.get(step);
                climb.pieces[step] = rung.pieces().ofNodes();
                climb.groups[step] = rung.groups();
                climb.squares[step] = rung.scale() * Math.pow(Buckets.sum(block.volumes()), 2);
            }
        }
        return climb;
    }

    int[] ids(int step) {
        return Buckets.pick(groups[step], pieces[step]);
    }

    /**
     * Each row's piece, by a name for the whole graph. A node without an edge in its block is in no piece, so that the leaves of a hub
     * in another block do not fill the driver.
     */
    long[] pieceLabels(Shard block, int step) {
        int[] sizes = Buckets.sizes(pieces[step], groups[step].length);
        long[] labels = new long[block.count()];
        for (int row = 0; row < labels.length; row++) {
            boolean isStray = sizes[pieces[step][row]] == 1
                    && IntStream.range(block.offsets()[row], block.offsets()[row + 1])
                            .allMatch(entry -> block.rowOf(block.columns()[entry]) < 0);
            labels[row] = isStray ? Ids.LEFTOVER : Ids.inBlock(block.number(), pieces[step][row]);
        }
        return labels;
    }
}
