package org.nestwork.passes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;

/**
 * What local moves know of n units. Two arrays have an entry v that all blocks may read, and an entry n + v that is
 * private to the unit's own block. So blocks need no lock, and no result depends on their timing.
 *
 * @param groups each unit's committed group, and then its proposed one
 * @param due whether another block has asked for the unit to be looked at, and then whether its own block has
 * @param volumes of the units
 * @param groupVolumes as committed
 * @param price the resolution over the graph's volume
 * @param fences if given, a unit only joins a group with the same entry here as its own
 * @param onlyLone whether only the units that are alone in their group may move
 */
public record Sweep(
        int[] groups,
        byte[] due,
        double[] volumes,
        double[] groupVolumes,
        double price,
        int @Nullable [] fences,
        boolean onlyLone) {
    /** A gain below this share of a unit's volume may be a rounding error, which could go round in a circle. */
    public static final double LEAST_GAIN = 1e-7;

    /**
     * Every unit is due. Each group is named after its first unit, which leaves every other unit a free name to found a
     * group of its own, and keeps all names within the arrays.
     */
    public static Sweep of(int[] ids, double[] volumes, double price, int @Nullable [] fences, boolean onlyLone) {
        int count = volumes.length;
        int[] groups = new int[2 * count];
        int[] firsts = new int[Buckets.count(ids)];
        for (int unit = count - 1; unit >= 0; unit--) {
            firsts[ids[unit]] = unit;
        }
        double[] groupVolumes = new double[count];
        for (int unit = 0; unit < count; unit++) {
            groups[unit] = firsts[ids[unit]];
            groupVolumes[groups[unit]] += volumes[unit];
        }
        System.arraycopy(groups, 0, groups, count, count);
        byte[] due = new byte[2 * count];
        Arrays.fill(due, count, due.length, (byte) 1);
        return new Sweep(groups, due, volumes, groupVolumes, price, fences, onlyLone);
    }

    public int count() {
        return volumes.length;
    }

    /** Takes in what other blocks have asked of this one. No block may be at work. */
    public void open(Visit block) {
        int count = count();
        for (int unit = block.from(); unit < block.to(); unit++) {
            due[count + unit] |= due[unit];
        }
        Arrays.fill(due, block.from(), block.to(), (byte) 0);
    }

    /** Makes a block's proposals known to all. No block may be at work. */
    public void commit(Visit block) {
        int count = count();
        for (int unit = block.from(); unit < block.to(); unit++) {
            int proposed = groups[count + unit];
            if (proposed != groups[unit]) {
                groupVolumes[groups[unit]] -= volumes[unit];
                groupVolumes[proposed] += volumes[unit];
                groups[unit] = proposed;
            }
        }
    }

    public int[] ids() {
        return Arrays.copyOf(groups, count());
    }
}
