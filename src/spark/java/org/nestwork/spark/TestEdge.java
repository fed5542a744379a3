package org.nestwork.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.sources.Fold;

/**
 * A left-out edge, with the group of its source at each fine rung of the repeat.
 *
 * @param source its piece in the repeat
 * @param inside a bit for each of those groups that holds the target too
 */
record TestEdge(float weight, long source, long target, long inside, float[] volumes, float[] sizes)
        implements Serializable {
    private static final int SAMPLE = 1 << 15;

    /** A sample of the left-out edges whose ends have others. Both graphs are in the repeat's blocks, and the second lacks the fold. */
    static List<TestEdge> sample(
            Parts<Shard> graph, Parts<Shard> seen, Parts<BlockClimb> repeats, int fineCount, Census census) {
        int stride = Math.toIntExact(1 + census.entries() / 2 / Fold.COUNT / SAMPLE);
        Parts<Halo.Values> told = seen.zip(
                repeats, (kept, repeat) -> Halo.Values.of(repeat.pieceLabels(kept, fineCount), kept.volumes()));
        return Halo.of(graph, told, (unused, values) -> values)
                .zip(repeats, (view, repeat) -> sample(view, repeat, fineCount, stride))
                .collect()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<TestEdge> sample(Halo.View<Halo.Values> view, BlockClimb repeat, int fineCount, int stride) {
        Shard block = view.shard();
        double[] volumes = IntStream.range(0, block.count())
                .mapToDouble(row -> view.own().values()[row])
                .toArray();
        List<int[]> ids = IntStream.range(0, fineCount).mapToObj(repeat::ids).toList();
        List<double[]> groupVolumes = ids.stream()
                .map(groups -> Buckets.sums(volumes, groups, Buckets.count(groups)))
                .toList();
        List<int[]> groupSizes = ids.stream()
                .map(groups -> Buckets.sizes(groups, Buckets.count(groups)))
                .toList();
        List<TestEdge> edges = new ArrayList<>();
        int row = 0;
        int seen = block.number();
        for (int entry : block.tested().stream().toArray()) {
            while (block.offsets()[row + 1] <= entry) {
                row++;
            }
            int ghost = block.columns()[entry];
            if (seen++ % stride == 0 && volumes[row] > 0 && view.ghosts().values()[ghost] > 0) {
                float[] ownVolumes = new float[fineCount];
                float[] ownSizes = new float[fineCount];
                long inside = 0;
                for (int rung = 0; rung < fineCount; rung++) {
                    int group = ids.get(rung)[row];
                    ownVolumes[rung] = (float) groupVolumes.get(rung)[group];
                    ownSizes[rung] = (float) groupSizes.get(rung)[group];
                    inside |= block.rowOf(ghost) >= 0 && ids.get(rung)[block.rowOf(ghost)] == group ? 1L << rung : 0;
                }
                edges.add(new TestEdge(
                        block.weight(entry),
                        view.own().labels()[row],
                        view.labelAt(entry),
                        inside,
                        ownVolumes,
                        ownSizes));
            }
        }
        return edges;
    }
}
