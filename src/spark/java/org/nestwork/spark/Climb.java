package org.nestwork.spark;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.search.Rung;
import org.nestwork.search.moves.Ladder;

/**
 * One ladder over the whole graph. Its fine rungs lie in the blocks. From the first step whose pieces the driver has room for, the rungs
 * are those of the driver, on the quotient of those pieces.
 *
 * @param fineScales of the steps that stay in the blocks
 * @param coarse over the quotient's units
 */
record Climb(double total, double[] fineScales, Quotient quotient, List<Rung> coarse) {
    static Parts<Halo.View<long[]>> pieces(Parts<Shard> graph, Parts<BlockClimb> climbs, int step) {
        return Halo.ofLabels(graph, graph.zip(climbs, (block, climb) -> climb.pieceLabels(block, step)));
    }

    /** The first step whose quotient fits the driver, or else the last. Each trial is a job, and halves the range. */
    static int handOver(Parts<Shard> graph, Parts<BlockClimb> climbs, int steps, long room) {
        int low = 0;
        for (int high = steps - 1; low < high; ) {
            int middle = (low + high) / 2;
            long entries = pieces(graph, climbs, middle)
                    .map(view -> 2L * piece(view).weights().length)
                    .reduce(Long::sum);
            low = entries <= room ? low : middle + 1;
            high = entries <= room ? middle : high;
        }
        return low;
    }

    static Climb of(
            Parts<Shard> graph, Parts<BlockClimb> climbs, double total, double[] resolutions, int step, Run run) {
        List<Parts.Pair<Quotient.Piece, double[]>> found = pieces(graph, climbs, step)
                .zip(climbs, (view, climb) -> new Parts.Pair<>(piece(view), climb.squares()))
                .collect();
        double[] scales = IntStream.range(0, step)
                .mapToDouble(fine -> found.stream()
                                .mapToDouble(block -> block.second()[fine])
                                .sum()
                        / (total * total))
                .toArray();
        Quotient quotient = Quotient.of(found.stream().map(Parts.Pair::first).toList(), run.runner());
        List<Rung> coarse = quotient.labels().length == 0
                ? List.of()
                : new Ladder(quotient.units(), total, resolutions[step], run.random()).climb(resolutions[step]);
        return new Climb(total, scales, quotient, coarse);
    }

    /** A piece without links stays a group of its own, and the driver is not told of it. */
    private static Quotient.Piece piece(Halo.View<long[]> view) {
        Quotient.Builder piece = new Quotient.Builder();
        double[] leaving = {0};
        boolean[] isLinked = {false};
        Contraction.of(view.shard(), view.own(), view.ghosts().labels(), (label, other, weight) -> {
            leaving[0] += weight;
            if (label == other) {
                if (isLinked[0]) {
                    piece.addNode(label, leaving[0]);
                }
                leaving[0] = 0;
                isLinked[0] = false;
            } else if (label != Ids.LEFTOVER && other != Ids.LEFTOVER) {
                isLinked[0] = true;
                if (other < label) {
                    piece.addEdge(label, other, weight);
                }
            }
        });
        return piece.build();
    }

    int fineCount() {
        return fineScales.length;
    }

    int count() {
        return fineCount() + coarse.size();
    }

    Rung coarseRung(int rung) {
        return coarse.get(rung - fineCount());
    }

    double scale(int rung) {
        return rung < fineCount()
                ? fineScales[rung]
                : coarseRung(rung).scale() * Math.pow(Ladder.total(quotient.units()) / total, 2);
    }

    /** The rung that is closest in scale to one of another climb, and like it fine or coarse; -1 if there is none. */
    int beside(Climb other, int rung) {
        boolean isFine = rung < other.fineCount();
        return IntStream.range(isFine ? 0 : fineCount(), isFine ? fineCount() : count())
                .boxed()
                .min(Comparator.comparingDouble(own -> Math.abs(Math.log(scale(own) / other.scale(rung)))))
                .orElse(-1);
    }
}
