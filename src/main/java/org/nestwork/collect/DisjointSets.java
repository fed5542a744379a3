package org.nestwork.collect;

import java.util.Arrays;

/** Union-find, in which a set is named by its smallest member. */
public final class DisjointSets {
    private final int[] parents;

    public DisjointSets(int size) {
        parents = Buckets.identity(size);
    }

    public int find(int item) {
        int root = item;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** Returns false if the two were in one set already. */
    public boolean union(int first, int second) {
        int a = find(first);
        int b = find(second);
        parents[Math.max(a, b)] = Math.min(a, b);
        return a != b;
    }

    /** The set of every item. */
    public int[] roots() {
        int[] roots = new int[parents.length];
        Arrays.setAll(roots, this::find);
        return roots;
    }
}
