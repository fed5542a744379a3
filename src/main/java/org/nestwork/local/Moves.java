package org.nestwork.local;

import java.util.Arrays;
import org.nestwork.parallel.Workers;

/**
 * Moves each unit to the neighbouring group that raises the quality most. A unit is looked at again only after a
 * neighbour has moved (Traag, Waltman and van Eck, 2019).
 */
final class Moves {
    /** A gain below this share of a unit's volume may be a rounding error, which could go round in a circle. */
    private static final double LEAST_GAIN = 1e-6;

    private final Units units;
    private final Quality quality;
    private final int[] ids;
    private final double[] inside;
    private final double[] volumes;
    private final double[] terms;
    private final Sums links;

    /** The ids are changed in place. The groups are the quotient by those ids. */
    Moves(Units units, int[] ids, Units groups, Quality quality) {
        this.units = units;
        this.ids = ids;
        this.quality = quality;
        inside = groups.inside().clone();
        volumes = groups.volumes().clone();
        terms = new double[inside.length];
        Arrays.setAll(terms, group -> quality.of(inside[group], volumes[group]));
        links = new Sums(inside.length);
    }

    /** Takes the queue over, which starts with every unit. Returns whether any moved. */
    boolean settle(int[] queue, Workers workers) {
        boolean[] resting = new boolean[queue.length];
        boolean anyMoved = false;
        int head = 0;
        int tail = 0;
        for (int waiting = queue.length; waiting > 0; waiting--) {
            if (head % 4096 == 0) {
                workers.checkInterrupt();
            }
            int unit = queue[head];
            head = head + 1 == queue.length ? 0 : head + 1;
            resting[unit] = true;
            if (!move(unit)) {
                continue;
            }
            anyMoved = true;
            for (int entry = units.offsets()[unit]; entry < units.offsets()[unit + 1]; entry++) {
                int other = units.neighbors()[entry];
                if (resting[other] && ids[other] != ids[unit]) {
                    resting[other] = false;
                    queue[tail] = other;
                    tail = tail + 1 == queue.length ? 0 : tail + 1;
                    waiting++;
                }
            }
        }
        return anyMoved;
    }

    private boolean move(int unit) {
        links.addEdges(units, unit, ids);
        int own = ids[unit];
        int best = links.size() == 1 && links.group(0) == own ? own : bestGroup(unit, own);
        if (best != own) {
            shift(unit, own, -1);
            shift(unit, best, 1);
            ids[unit] = best;
        }
        links.clear();
        return best != own;
    }

    private int bestGroup(int unit, int own) {
        double volume = units.volumes()[unit];
        double self = units.inside()[unit];
        double stay = terms[own] - quality.of(inside[own] - self - 2 * links.of(own), volumes[own] - volume);
        double bestGain = stay + LEAST_GAIN * volume;
        int best = own;
        for (int i = 0; i < links.size(); i++) {
            int group = links.group(i);
            double added = self + 2 * links.of(group);
            if (group != own && quality.mostGain(inside[group], terms[group], added) > bestGain) {
                double gain = quality.of(inside[group] + added, volumes[group] + volume) - terms[group];
                if (gain > bestGain) {
                    bestGain = gain;
                    best = group;
                }
            }
        }
        return best;
    }

    private void shift(int unit, int group, int sign) {
        inside[group] += sign * (units.inside()[unit] + 2 * links.of(group));
        volumes[group] += sign * units.volumes()[unit];
        terms[group] = quality.of(inside[group], volumes[group]);
    }
}
