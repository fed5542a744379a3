package org.nestwork.spark;

import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;

/** Sums a shard's entries by the labels at both their ends. */
final class Contraction {
    private Contraction() {}

    interface Sink {
        void add(long label, long other, double weight);
    }

    /** Each pair comes once. That of a label with itself has all of its rows' volume that does not leave it, even if that is 0. */
    static void of(Shard shard, long[] labels, long[] ghostLabels, Sink sink) {
        Ranks ranks = new Ranks();
        int[] own = ranks.numbersOf(labels);
        int[] far = ranks.numbersOf(ghostLabels);
        long[] names = ranks.ids();
        Tally links = new Tally(names.length);
        int[][] members = Buckets.of(own, Buckets.count(own));
        for (int group = 0; group < members.length; group++) {
            double inside = 0;
            for (int row : members[group]) {
                inside += shard.volumes()[row];
                for (int entry = shard.offsets()[row]; entry < shard.offsets()[row + 1]; entry++) {
                    links.add(far[shard.columns()[entry]], 1, shard.weight(entry));
                }
            }
            for (int i = 0; i < links.size(); i++) {
                if (links.group(i) != group) {
                    inside -= links.weight(links.group(i));
                    sink.add(names[group], names[links.group(i)], links.weight(links.group(i)));
                }
            }
            sink.add(names[group], names[group], inside);
            links.clear();
        }
    }

    /** The quotient graph, whose nodes are the labels. */
    static Parts<Shard> of(Parts<Shard> graph, Parts<long[]> labels) {
        int shards = graph.count();
        return ShardBuilder.of(
                Halo.ofLabels(graph, labels).rdd().flatMapToPair(view -> {
                    Entries.Sorter sorter = new Entries.Sorter(shards, 1);
                    double[] value = new double[1];
                    of(view.shard(), view.own(), view.ghosts().labels(), (label, other, weight) -> {
                        value[0] = weight;
                        sorter.add(label, Ids.owner(label, shards), other, Ids.owner(other, shards), value);
                    });
                    return sorter.parcels();
                }),
                shards,
                1,
                0);
    }
}
