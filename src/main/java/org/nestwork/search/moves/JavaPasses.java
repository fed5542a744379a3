package org.nestwork.search.moves;

import org.nestwork.collect.Buckets;
import org.nestwork.sources.Fold;
import org.nestwork.sparse.Adjacency;

/** The passes in Java. native/passes.c follows them step by step. */
public final class JavaPasses implements Passes {
    @Override
    public double propose(Adjacency rows, Sweep sweep, Visit visit, Scratch scratch) {
        int count = sweep.count();
        int length = visit.to() - visit.from();
        byte[] due = sweep.due();
        double gain = 0;
        int offset = visit.first();
        for (int step = 0; step < length; step++) {
            int unit = visit.from() + offset;
            offset += visit.stride() - (offset >= length - visit.stride() ? length : 0);
            if (due[count + unit] != 0) {
                due[count + unit] = 0;
                gain += move(rows, sweep, visit, unit, scratch);
            }
        }
        int[] groups = sweep.groups();
        for (int unit = visit.from(); unit < visit.to(); unit++) {
            scratch.sums[2 * groups[unit] + 1] = 0;
            scratch.sums[2 * groups[count + unit] + 1] = 0;
        }
        return gain;
    }

    private static double move(Adjacency rows, Sweep sweep, Visit visit, int unit, Scratch scratch) {
        float[] sums = scratch.sums;
        double[] groupVolumes = sweep.groupVolumes();

        int own = sweep.groups()[sweep.count() + unit];
        double volume = sweep.volumes()[unit];
        double others = groupVolumes[own] + sums[2 * own + 1] - volume;
        if (sweep.mode() == Sweep.Mode.ONLY_LONE && others > Sweep.LEAST_GAIN * volume) {
            return 0;
        }
        int linked = listLinks(rows, sweep, visit, unit, scratch);
        double rate = sweep.price() * volume;
        double staying = scratch.inside - rate * others;
        double most = staying + Sweep.LEAST_GAIN * volume;
        if (scratch.outside <= most) {
            return 0;
        }
        for (int i = 0; i < linked; i++) {
            sums[2 * scratch.neighbors[i]] += rows.weights() == null ? 1 : scratch.weights[i];
        }
        int best = own;
        for (int i = 0; i < linked; i++) {
            int group = scratch.neighbors[i];
            double weight = sums[2 * group];
            sums[2 * group] = 0;
            // No group gains more than its link, so most are passed over without a look at their volume.
            if (weight > most) {
                double gain = weight - rate * (groupVolumes[group] + sums[2 * group + 1]);
                best = gain > most ? group : best;
                most = gain > most ? gain : most;
            }
        }
        int alone = sweep.spare() + unit;
        if (most < 0 && groupVolumes[alone] + sums[2 * alone + 1] <= Sweep.LEAST_GAIN * volume) {
            most = 0;
            best = alone;
        }
        if (best == own) {
            return 0;
        }
        sweep.groups()[sweep.count() + unit] = best;
        sums[2 * own + 1] -= (float) volume;
        sums[2 * best + 1] += (float) volume;
        if (sweep.mode() == Sweep.Mode.WAKING) {
            wakeNeighbors(rows, sweep, visit, unit, best);
        }
        return most - staying;
    }

    /** Lists the group and the weight of each of a unit's edges that leaves its own group, and not its parent. Returns their number. */
    private static int listLinks(Adjacency rows, Sweep sweep, Visit visit, int unit, Scratch scratch) {
        int[] neighbors = rows.neighbors();
        float[] weights = rows.weights();
        int[] groups = sweep.groups();
        int[] parents = sweep.parents();
        int[] linked = scratch.neighbors;
        int own = groups[sweep.count() + unit];
        int size = 0;
        int staying = 0;
        float inside = 0;
        float outside = 0;
        for (int entry = rows.offsets()[unit], end = rows.offsets()[unit + 1]; entry < end; entry++) {
            int group = groups[place(neighbors[entry], visit, sweep.count())];
            int stays = Buckets.oneIfEqual(group, own);
            int leaves = (parents == null ? 1 : Buckets.oneIfEqual(parents[group], parents[own])) - stays;
            linked[size] = group;
            if (weights != null) {
                scratch.weights[size] = weights[entry];
                inside += stays * weights[entry];
                outside += leaves * weights[entry];
            }
            size += leaves;
            staying += stays;
        }
        scratch.inside = weights == null ? (float) staying : inside;
        scratch.outside = weights == null ? (float) size : outside;
        return size;
    }

    /** Only a unit whose neighbour has gone to another group can gain from a second look (Traag et al., 2019). */
    private static void wakeNeighbors(Adjacency rows, Sweep sweep, Visit visit, int unit, int group) {
        for (int entry = rows.offsets()[unit], end = rows.offsets()[unit + 1]; entry < end; entry++) {
            int place = place(rows.neighbors()[entry], visit, sweep.count());
            if (sweep.groups()[place] != group) {
                sweep.due()[place] = 1;
            }
        }
    }

    /** A unit's private entry if it is in the block, and else its shared one. The sign bits spare a branch. */
    private static int place(int unit, Visit block, int count) {
        return unit + (count & ((block.from() - 1 - unit) & (unit - block.to())) >> 31);
    }

    @Override
    public int contract(Adjacency rows, int[] ids, int[] members, int from, int to, int[] lengths, Scratch scratch) {
        double[] totals = scratch.totals;
        int size = 0;
        int next = from;
        while (next < to) {
            int group = ids[members[next]];
            int start = size;
            // A sum that is not 0 counts as listed, which keeps the diagonal out.
            totals[group] = 1;
            for (; next < to && ids[members[next]] == group; next++) {
                size = addRow(rows, members[next], ids, size, scratch);
            }
            totals[group] = 0;
            for (int i = start; i < size; i++) {
                scratch.weights[i] = (float) totals[scratch.neighbors[i]];
                totals[scratch.neighbors[i]] = 0;
            }
            lengths[group + 1] = size - start;
        }
        return size;
    }

    private static int addRow(Adjacency rows, int unit, int[] ids, int listed, Scratch scratch) {
        int[] neighbors = rows.neighbors();
        float[] weights = rows.weights();
        int[] linked = scratch.neighbors;
        double[] totals = scratch.totals;
        int size = listed;
        for (int entry = rows.offsets()[unit], end = rows.offsets()[unit + 1]; entry < end; entry++) {
            int group = ids[neighbors[entry]];
            double before = totals[group];
            linked[size] = group;
            size += (int) ((Double.doubleToRawLongBits(before) - 1) >>> 63);
            totals[group] = before + (weights == null ? 1 : weights[entry]);
        }
        return size;
    }

    @Override
    public int thin(Adjacency rows, Fold fold, int from, int to, int[] lengths, Scratch scratch) {
        int size = 0;
        for (int unit = from; unit < to; unit++) {
            int start = size;
            for (int entry = rows.offsets()[unit], end = rows.offsets()[unit + 1]; entry < end; entry++) {
                size += fold.holds(unit, copy(rows, entry, size, scratch)) ? 0 : 1;
            }
            lengths[unit + 1] = size - start;
        }
        return size;
    }

    @Override
    public int confine(Adjacency rows, int[] ids, int from, int to, int[] lengths, Scratch scratch) {
        int size = 0;
        for (int unit = from; unit < to; unit++) {
            int start = size;
            for (int entry = rows.offsets()[unit], end = rows.offsets()[unit + 1]; entry < end; entry++) {
                size += ids[copy(rows, entry, size, scratch)] == ids[unit] ? 1 : 0;
            }
            lengths[unit + 1] = size - start;
        }
        return size;
    }

    /** Returns the entry's neighbour. */
    private static int copy(Adjacency rows, int entry, int place, Scratch scratch) {
        float[] weights = rows.weights();
        if (weights != null) {
            scratch.weights[place] = weights[entry];
        }
        scratch.neighbors[place] = rows.neighbors()[entry];
        return rows.neighbors()[entry];
    }
}
