package org.nestwork.spark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.evidence.Judge;
import org.nestwork.evidence.Repeats;
import org.nestwork.levels.LevelRule;
import org.nestwork.search.Search;
import org.nestwork.search.spectral.CountedBlocks;

/** The search by eigenvectors on a graph in blocks: a fit, another without the fold, and the rule of one process on a sample of the nodes. */
final class ShardedSpectrum {
    private static final int SAMPLED_NODES = 1 << 15;

    private ShardedSpectrum() {}

    static Outcome search(Parts<Shard> graph, Census census, Run run) {
        ShardedFit whole = ShardedFit.of(graph, run);
        ShardedFit repeat = whole.count() == 1
                ? whole
                : ShardedFit.of(graph.map(Shard::withoutFold).keptIn(run.cache()), run);
        if (repeat.count() == 1) {
            return Outcome.NONE;
        }
        double[][] withFold =
                ShardedFit.counted(graph, repeat.groups(), repeat.count()).counts();
        double share = (double) SAMPLED_NODES / census.rows();
        List<long[][]> sample = whole.groups()
                .with(repeat.groups())
                .mapNumbered((block, both) -> IntStream.range(0, both.first().length)
                        .filter(row -> Ids.uniform(block, row) < share)
                        .mapToObj(row -> new long[] {both.first()[row], both.second()[row]})
                        .toArray(long[][]::new))
                .collect();
        int[][] ids = IntStream.range(0, 2)
                .mapToObj(fit -> sample.stream()
                        .flatMap(Arrays::stream)
                        .mapToInt(node -> (int) node[fit])
                        .toArray())
                .toArray(int[][]::new);
        Search search = new CountedBlocks(whole.counts())
                .search(
                        ids[0],
                        new CountedBlocks(repeat.counts()),
                        ids[1],
                        withFold,
                        run.engine().solvers());
        Judge judge = new Repeats(search, run.workers());
        LevelRule.Choice choice = LevelRule.choose(judge, false, run.workers());
        return Outcome.of(
                judge,
                choice,
                () -> choice.levels().stream()
                        .map(level -> joined(
                                whole.groups(), search.candidates().get(level).groups()))
                        .toList());
    }

    private static Parts<long[]> joined(Parts<long[]> groups, int[] parents) {
        return groups.map(ids -> Arrays.stream(ids).map(id -> parents[(int) id]).toArray());
    }
}
