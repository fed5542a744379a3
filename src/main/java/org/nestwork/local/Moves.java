package org.nestwork.local;

import java.util.Arrays;
import org.nestwork.parallel.Workers;

/**
 * Moves each unit to the neighbouring group that raises the quality most. A unit is looked at again only after
 * neighbours have moved (Traag, Waltman and van Eck, 2019), and enough of them to outweigh its group's lead.
 */
final class Moves {
    /** A gain below this share of a unit's volume may be a rounding error, which could go round in a circle. */
    private static final double LEAST_GAIN = 1e-6;

    /** A group's four numbers lie side by side, so that looking at it costs one cache miss. */
    private static final int FIELDS = 4;

    private static final int LINK = 0;
    private static final int INSIDE = 1;
    private static final int VOLUME = 2;
    private static final int TERM = 3;

    private final Units units;
    private final Quality quality;
    private final int[] ids;
    private final double[] groups;
    private final int[] linked;

    /** For each unit, the weight of edges by which its group leads the next best. It is negative while the unit waits. */
    private final float[] leads;

    /** The ids are changed in place. The groups are the quotient by those ids. */
    Moves(Units units, int[] ids, Units groups, Quality quality) {
        this.units = units;
        this.ids = ids;
        this.quality = quality;
        this.groups = new double[Math.multiplyExact(FIELDS, groups.count())];
        for (int group = 0; group < groups.count(); group++) {
            add(FIELDS * group, groups.insideAfterToll(group, quality), groups.volumes()[group]);
        }
        linked = new int[ids.length];
        leads = new float[ids.length];
    }

    /** Takes the queue over, which starts with every unit. */
    void settle(int[] queue, Workers workers) {
        Arrays.fill(leads, -1);
        int head = 0;
        int tail = 0;
        for (int waiting = queue.length; waiting > 0; waiting--) {
            if (head % 4096 == 0) {
                workers.checkInterrupt();
            }
            int unit = queue[head];
            head = head + 1 == queue.length ? 0 : head + 1;
            if (!move(unit)) {
                continue;
            }
            for (int entry = units.offsets()[unit]; entry < units.offsets()[unit + 1]; entry++) {
                int other = units.neighbors()[entry];
                if (ids[other] != ids[unit] && losesLead(other, units.weights()[entry])) {
                    queue[tail] = other;
                    tail = tail + 1 == queue.length ? 0 : tail + 1;
                    waiting++;
                }
            }
        }
    }

    /** A neighbour that goes over to the next best group counts twice: once for each. */
    private boolean losesLead(int unit, float weight) {
        float before = leads[unit];
        leads[unit] = before - 2 * weight;
        return before >= 0 && leads[unit] < 0;
    }

    /** Here a group is known by the position of its fields. */
    private boolean move(int unit) {
        int count = link(unit);
        double volume = units.volumes()[unit];
        double self = units.insideAfterToll(unit, quality);
        int own = FIELDS * ids[unit];
        double held = self + 2 * groups[own + LINK];
        int best = own;
        double bestAdded = held;
        double bestGain = groups[own + TERM]
                - quality.of(groups[own + INSIDE] - held, groups[own + VOLUME] - volume)
                + LEAST_GAIN * volume;
        double nextGain = Math.min(0, bestGain);
        for (int i = 0; i < count; i++) {
            int group = linked[i];
            double added = self + 2 * groups[group + LINK];
            groups[group + LINK] = 0;
            double gain =
                    quality.of(groups[group + INSIDE] + added, groups[group + VOLUME] + volume) - groups[group + TERM];
            if (gain > nextGain && group != own) {
                nextGain = Math.min(gain, bestGain);
                if (gain > bestGain) {
                    bestGain = gain;
                    bestAdded = added;
                    best = group;
                }
            }
        }
        leads[unit] = (float) ((bestGain - nextGain) / (2 * quality.rate(groups[best + VOLUME])));
        if (best == own) {
            return false;
        }
        add(own, -held, -volume);
        add(best, bestAdded, volume);
        ids[unit] = best / FIELDS;
        return true;
    }

    /** Sums a unit's edges by group, and returns how many groups they reach. */
    private int link(int unit) {
        int[] neighbors = units.neighbors();
        float[] weights = units.weights();
        int start = units.offsets()[unit];
        int degree = units.offsets()[unit + 1] - start;
        // In a loop of their own, the cache misses of a large graph overlap.
        for (int i = 0; i < degree; i++) {
            linked[i] = FIELDS * ids[neighbors[start + i]];
        }
        int count = 0;
        for (int i = 0; i < degree; i++) {
            int group = linked[i];
            double before = groups[group + LINK];
            linked[count] = group;
            count += Sums.oneIfZero(before);
            groups[group + LINK] = before + weights[start + i];
        }
        return count;
    }

    private void add(int group, double inside, double volume) {
        groups[group + INSIDE] += inside;
        groups[group + VOLUME] += volume;
        groups[group + TERM] = quality.of(groups[group + INSIDE], groups[group + VOLUME]);
    }
}
