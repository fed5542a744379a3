package org.nestwork.method.refined;

import org.nestwork.collect.Buckets;
import org.nestwork.method.Support;

/**
 * One of a chain of nested partitions.
 *
 * @param candidate the one that it was made from
 * @param isLevel false for one that only guides the cuts, unless all levels are asked for
 */
record Scale(int candidate, int[] ids, Support support, boolean isLevel) {
    int groupCount() {
        return support.groupCount();
    }

    int[] parentsIn(Scale coarser) {
        return Buckets.parents(ids, coarser.ids);
    }
}
