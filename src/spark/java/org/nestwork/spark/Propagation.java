package org.nestwork.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestwork.search.moves.Sweep;

/**
 * Label propagation with a penalty on volume, which is the move that raises the modularity, made by many nodes at once.
 *
 * @param price the resolution over the graph's volume
 * @param most no node joins a group that has more volume
 */
record Propagation(double price, double most, long seed) implements Serializable {
    /** If all nodes moved at once, neighbours would trade their labels for ever. */
    private static final double MOVING_SHARE = 0.7;

    /** The labels after some rounds, each of which is three shuffles and no job. */
    Parts<long[]> after(int rounds, Parts<Shard> graph, Parts<long[]> start) {
        Parts<Ledger.Note<long[]>> notes =
                graph.zip(start, (shard, labels) -> Ledger.Note.of(labels, labels, shard.volumes()));
        for (int round = 0; round < rounds; round++) {
            long salt = Ids.mixed(seed, round);
            notes = Halo.of(graph, Ledger.sums(notes), (unused, note) -> Halo.Values.of(note.own(), note.lane(0)))
                    .map(view -> {
                        long[] labels = moved(view, salt);
                        return Ledger.Note.of(labels, labels, view.shard().volumes());
                    });
        }
        return notes.map(Ledger.Note::own);
    }

    private long[] moved(Halo.View<Ledger.Note<long[]>> view, long salt) {
        Shard shard = view.shard();
        long[] labels = view.own().own().clone();
        Votes votes = new Votes(
                IntStream.range(0, labels.length).map(shard::degree).max().orElse(0));
        for (int row = 0; row < labels.length; row++) {
            if (Ids.uniform(salt, shard.ids()[row]) < MOVING_SHARE) {
                votes.count(view, row);
                labels[row] = best(view, row, votes, salt);
            }
        }
        return labels;
    }

    private long best(Halo.View<Ledger.Note<long[]>> view, int row, Votes votes, long salt) {
        long own = view.own().own()[row];
        double volume = view.shard().volumes()[row];
        double staying = -price * volume * (view.own().lane(0)[row] - volume);
        long best = own;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < votes.size; i++) {
            long label = votes.labels[i];
            if (label == own) {
                staying += votes.weights[i];
            } else if (votes.weights[i] >= greatest) {
                double others = view.ghosts().values()[votes.ghosts[i]];
                double gain = votes.weights[i] - price * volume * others;
                if (others <= most
                        && (gain > greatest || (gain == greatest && Ids.mixed(salt, label) > Ids.mixed(salt, best)))) {
                    greatest = gain;
                    best = label;
                }
            }
        }
        return greatest > staying + Sweep.LEAST_GAIN * volume ? best : own;
    }

    /** The weight of one row's edges by label, with a ghost that has each label. */
    private static final class Votes {
        private final long[] labels;
        private final double[] weights;
        private final int[] ghosts;
        private final int[] slots;
        private int size;

        Votes(int mostEntries) {
            labels = new long[mostEntries];
            weights = new double[mostEntries];
            ghosts = new int[mostEntries];
            slots = new int[slotCount(mostEntries)];
        }

        private static int slotCount(int entries) {
            return 4 * Integer.highestOneBit(entries + 1);
        }

        void count(Halo.View<?> view, int row) {
            Shard shard = view.shard();
            int from = shard.offsets()[row];
            int degree = shard.degree(row);
            int mask = slotCount(degree) - 1;
            Arrays.fill(slots, 0, mask + 1, -1);
            // In a loop of their own, the cache misses overlap.
            for (int i = 0; i < degree; i++) {
                labels[i] = view.labelAt(from + i);
            }
            size = 0;
            for (int i = 0; i < degree; i++) {
                long label = labels[i];
                int slot = (int) ((label * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & mask;
                while (slots[slot] >= 0 && labels[slots[slot]] != label) {
                    slot = (slot + 1) & mask;
                }
                if (slots[slot] < 0) {
                    slots[slot] = size;
                    labels[size] = label;
                    weights[size] = 0;
                    ghosts[size++] = shard.columns()[from + i];
                }
                weights[slots[slot]] += shard.weight(from + i);
            }
        }
    }
}
