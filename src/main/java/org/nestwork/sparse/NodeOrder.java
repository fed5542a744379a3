package org.nestwork.sparse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Graph;

/** An order of the nodes that depends on the labels and edges alone, and not on the order of a file's lines. */
public final class NodeOrder {
    private static final int MAX_PACKED_DIGITS = 9;

    private NodeOrder() {}

    /** The nodes by label, shorter labels first, so that numbers are in numeric order. */
    public static int[] canonical(Graph graph) {
        return canonical(graph.labels());
    }

    public static int[] canonical(List<String> labels) {
        long[] keys = new long[labels.size()];
        for (int node = 0; node < keys.length; node++) {
            long number = plainNumber(labels.get(node));
            if (number < 0) {
                return byText(labels);
            }
            keys[node] = number << Integer.SIZE | node;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        Arrays.setAll(order, i -> (int) keys[i]);
        return order;
    }

    /**
     * The nodes as a walk meets them, so that neighbours tend to be near each other in memory. It takes its starts, and
     * each node's new neighbours, in the canonical order.
     */
    public static int[] nearby(Graph graph) {
        int[] canonical = canonical(graph);
        int[] ranks = Buckets.inverse(canonical);
        int[] order = new int[ranks.length];
        int[] stack = new int[order.length];
        boolean[] seen = new boolean[order.length];
        int size = 0;
        for (int start : canonical) {
            int depth = 0;
            if (!seen[start]) {
                seen[start] = true;
                order[size++] = start;
                stack[depth++] = start;
            }
            while (depth > 0 && size < order.length) {
                int node = stack[--depth];
                int first = size;
                for (int i = 0, degree = graph.degree(node); i < degree; i++) {
                    int other = graph.neighbor(node, i);
                    if (!seen[other]) {
                        seen[other] = true;
                        order[size++] = ranks[other];
                    }
                }
                Arrays.sort(order, first, size);
                for (int i = first; i < size; i++) {
                    order[i] = canonical[order[i]];
                    stack[depth++] = order[i];
                }
            }
        }
        return order;
    }

    private static int[] byText(List<String> labels) {
        Integer[] nodes = new Integer[labels.size()];
        Arrays.setAll(nodes, node -> node);
        Arrays.sort(nodes, Comparator.comparing(labels::get, NodeOrder::compare));
        return Arrays.stream(nodes).mapToInt(Integer::intValue).toArray();
    }

    private static int compare(String first, String second) {
        return first.length() == second.length() ? first.compareTo(second) : first.length() - second.length();
    }

    /** The value of a short number without leading zeros, or -1. */
    private static long plainNumber(String label) {
        if (label.isEmpty() || label.length() > MAX_PACKED_DIGITS || (label.length() > 1 && label.charAt(0) == '0')) {
            return -1;
        }
        long number = 0;
        for (int i = 0; i < label.length(); i++) {
            int digit = label.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }
}
