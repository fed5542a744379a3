package org.nestwork.update;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Level;
import org.nestwork.search.Core;

/**
 * The changed components of a graph other than the largest. As in a detection, a small one is a group as it stands and lies in
 * the leftover above the main level, a node without edges is in the leftover, and no group spans two large ones.
 */
final class Islands {
    private final int[] components;
    private final int[] sizes;
    private final int[] nodes;
    private final double leastLarge;

    /** @param components each of the graph's nodes' */
    Islands(Comparison comparison, int[] components) {
        this.components = components;
        sizes = Buckets.sizes(components, Buckets.count(components));
        int largest = IntStream.range(0, sizes.length).reduce(0, (a, b) -> sizes[b] > sizes[a] ? b : a);
        leastLarge = Core.leastLarge(sizes[largest], components.length);
        boolean[] isChanged = new boolean[sizes.length];
        for (int node = 0; node < components.length; node++) {
            isChanged[components[node]] |= !comparison.isSketched()
                    || comparison.origins()[node] < 0
                    || comparison.changes()[node] > 0;
        }
        isChanged[largest] = false;
        nodes = Buckets.where(components.length, node -> isChanged[components[node]]);
    }

    /**
     * Gives the nodes of islands ids from the level's group count up. That count itself stands for a leftover that the level did not have.
     *
     * @param ids each node's group in the earlier level
     */
    void separate(int[] ids, Level earlier, boolean isAboveMain) {
        Map<Long, Integer> numbers = new HashMap<>();
        for (int node : nodes) {
            int size = sizes[components[node]];
            if (size == 1 || (size < leastLarge && isAboveMain)) {
                ids[node] = leftoverOf(earlier);
            } else {
                long key = (long) components[node] << Integer.SIZE | (size < leastLarge ? 0 : ids[node]);
                ids[node] = earlier.groupCount() + 1 + numbers.computeIfAbsent(key, unused -> numbers.size());
            }
        }
    }

    static int leftoverOf(Level earlier) {
        return earlier.leftoverGroup().orElse(earlier.groupCount());
    }
}
