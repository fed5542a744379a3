package org.nestwork.sparse;

import java.util.Arrays;

/** Finds the components in which every edge joins one of two sides to the other. */
public final class Sides {
    public static final byte NONE = -1;

    private static final byte UNSEEN = -2;

    private Sides() {}

    /** Each node's side, 0 or 1, or {@link #NONE} in a component with an odd cycle. A component's first node has side 0. */
    public static byte[] of(Adjacency graph) {
        byte[] sides = new byte[graph.nodeCount()];
        Arrays.fill(sides, UNSEEN);
        int[] queue = new int[sides.length];
        for (int start = 0; start < sides.length; start++) {
            if (sides[start] == UNSEEN) {
                walk(graph, start, sides, queue);
            }
        }
        return sides;
    }

    private static void walk(Adjacency graph, int start, byte[] sides, int[] queue) {
        boolean isOdd = false;
        int size = 1;
        queue[0] = start;
        sides[start] = 0;
        for (int head = 0; head < size; head++) {
            int node = queue[head];
            for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
                int other = graph.neighbors()[entry];
                isOdd |= sides[other] == sides[node];
                if (sides[other] == UNSEEN) {
                    sides[other] = (byte) (1 - sides[node]);
                    queue[size++] = other;
                }
            }
        }
        for (int i = 0; isOdd && i < size; i++) {
            sides[queue[i]] = NONE;
        }
    }
}
