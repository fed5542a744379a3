package org.nestwork.search.moves;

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
 * @param groupVolumes as committed; the last n are the groups that each unit may found
 * @param price the resolution over the graph's volume
 * @param parents if given, a unit only joins a group with the same entry here as its own
 */
public record Sweep(
        int[] groups,
        byte[] due,
        double[] volumes,
        double[] groupVolumes,
        double price,
        int @Nullable [] parents,
        Mode mode) {
    /** A gain below this share of a unit's volume may be a rounding error, which could go round in a circle. */
    public static final double LEAST_GAIN = 1e-7;

    /** Which units move. */
    public enum Mode {
        /** Every due unit may move. */
        LAST(0),
        /** Only the units that are alone in their group may move. */
        ONLY_LONE(1),
        /** Every due unit may move, and makes its neighbours due if it does. */
        WAKING(2);

        /** As in passes.h. */
        public final int code;

        Mode(int code) {
            this.code = code;
        }
    }

    /** Every unit is due. Native code follows the ids, and summing the volumes has checked them. */
    public static Sweep of(int[] ids, double[] volumes, double price, int @Nullable [] parents, Mode mode) {
        int count = volumes.length;
        int groupCount = Buckets.count(ids);
        // Where every unit starts alone, it can found its first group again.
        int names = groupCount == count ? count : groupCount + count;
        if (ids.length != count || (parents != null && parents.length != names)) {
            throw new IllegalArgumentException(
                    "Expected an id for each of " + count + " units, and a parent for each group");
        }
        int[] groups = Arrays.copyOf(ids, 2 * count);
        System.arraycopy(ids, 0, groups, count, count);
        byte[] due = new byte[2 * count];
        Arrays.fill(due, count, due.length, (byte) 1);
        return new Sweep(groups, due, volumes, Buckets.sums(volumes, ids, names), price, parents, mode);
    }

    /** The same state, for a sweep that no other follows. */
    public Sweep last() {
        return new Sweep(groups, due, volumes, groupVolumes, price, parents, Mode.LAST);
    }

    /** The number of the group that the first unit may found. */
    public int spare() {
        return groupVolumes.length - count();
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
