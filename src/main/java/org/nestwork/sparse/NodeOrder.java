package org.nestwork.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Graph;
import org.nestwork.graph.internal.Internals;
import org.nestwork.parallel.Workers;

/** An order of the nodes that depends on the labels and edges alone, and not on the order of a file's lines. */
public final class NodeOrder {
    private static final int MAX_PACKED_DIGITS = 9;

    /** Numbers that lie no further apart than this are sorted by counting. */
    private static final int MOST_SPREAD = 4;

    private NodeOrder() {}

    /** The nodes by label, shorter labels first, so that numbers are in numeric order. */
    public static int[] canonical(Graph graph) {
        return canonical(graph.labels());
    }

    public static int[] canonical(List<String> labels) {
        IntToLongFunction numbers = Internals.get().numbers(labels).orElse(node -> plainNumber(labels.get(node)));
        int[] values = new int[labels.size()];
        for (int node = 0; node < values.length; node++) {
            long number = numbers.applyAsLong(node);
            if (number < 0 || number >= Integer.MAX_VALUE) {
                return byText(labels);
            }
            values[node] = (int) number;
        }
        int range = Buckets.count(values);
        if (range / MOST_SPREAD <= values.length) {
            return Buckets.sorted(values, range);
        }
        long[] keys = new long[values.length];
        Arrays.setAll(keys, node -> (long) values[node] << Integer.SIZE | node);
        Arrays.sort(keys);
        Arrays.setAll(values, i -> (int) keys[i]);
        return values;
    }

    /** An order in which neighbours tend to be near each other in memory. */
    public static int[] nearby(Graph graph, Workers workers) {
        return new Walk(graph, canonical(graph)).order(workers);
    }

    private static int[] byText(List<String> labels) {
        String[] texts = labels.toArray(String[]::new);
        Integer[] nodes = new Integer[texts.length];
        Arrays.setAll(nodes, node -> node);
        Arrays.sort(nodes, (first, second) -> compare(texts[first], texts[second]));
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
