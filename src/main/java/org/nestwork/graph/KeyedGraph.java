package org.nestwork.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * An immutable graph whose nodes are the caller's own objects, told apart by {@code equals} and {@code hashCode}.
 * {@link KeyedResult} reads a result by those keys. Updates and stored results know a node by its label, which the
 * builder makes from its key.
 *
 * @param <K> the type of the nodes
 */
public final class KeyedGraph<K> {
    private final Graph graph;
    private final List<K> keys;
    private final Map<K, String> labels;
    private final KeyLabels<K> naming;

    private KeyedGraph(Graph graph, List<K> keys, KeyLabels<K> naming) {
        this.graph = graph;
        this.keys = List.copyOf(keys);
        this.naming = naming;
        labels = HashMap.newHashMap(keys.size());
        for (int node = 0; node < keys.size(); node++) {
            labels.put(keys.get(node), graph.labels().get(node));
        }
    }

    /**
     * {@return a builder that labels nodes by {@code toString}} Keys with the same text get {@code #2}, {@code #3} and
     * so on, in the order of their first mention, and the graph gets a notice. {@link #nextBuilder} keeps such labels.
     *
     * @param <K> the type of the nodes
     */
    public static <K> Builder<K> builder() {
        return new Builder<>(new KeyLabels<>(String::valueOf, true), Map.of());
    }

    /**
     * {@return a builder whose labels depend on the key alone, and so last from one process to the next}
     *
     * @param <K> the type of the nodes
     * @param label gives different keys different labels, or else {@link Builder#build} refuses them
     */
    public static <K> Builder<K> builder(Function<? super K, String> label) {
        return new Builder<>(new KeyLabels<>(Objects.requireNonNull(label, "label"), false), Map.of());
    }

    /** {@return an empty builder for the graph to update to, in which the keys of this one keep their labels} */
    public Builder<K> nextBuilder() {
        return new Builder<>(naming, labels);
    }

    /** {@return the graph to give to a detector} */
    public Graph graph() {
        return graph;
    }

    /** {@return the keys in node order} */
    public List<K> keys() {
        return keys;
    }

    /**
     * {@return a key's label, if the graph has the key}
     *
     * @param key any key
     */
    public Optional<String> labelOf(K key) {
        return Optional.ofNullable(labels.get(key));
    }

    List<K> keysOf(List<String> wanted) {
        if (wanted.equals(graph.labels())) {
            return keys;
        }
        List<K> found = new ArrayList<>(wanted.size());
        for (String label : wanted) {
            int node = graph.labels().indexOf(label);
            if (node < 0) {
                throw new IllegalArgumentException("The graph has no key for the node '" + label + "' of the result");
            }
            found.add(keys.get(node));
        }
        return found;
    }

    /**
     * Collects nodes and edges by the rules of {@link Graph.Builder}. A builder is for one thread.
     *
     * @param <K> the type of the nodes
     */
    public static final class Builder<K> {
        private final Graph.Builder edges = Graph.builder();
        private final List<K> keys = new ArrayList<>();
        private final Map<K, Integer> nodes = new HashMap<>();
        private final KeyLabels<K> naming;
        private final Map<K, String> earlier;

        private Builder(KeyLabels<K> naming, Map<K, String> earlier) {
            this.naming = naming;
            this.earlier = earlier;
        }

        /**
         * Makes each edge an arc from its source to its target. Call it before adding an edge.
         *
         * @return this builder
         */
        public Builder<K> directed() {
            edges.directed();
            return this;
        }

        /**
         * Allows negative weights. Call it before adding an edge.
         *
         * @return this builder
         */
        public Builder<K> signed() {
            edges.signed();
            return this;
        }

        /**
         * Adds a node unless it is there.
         *
         * @param key the node
         * @return this builder
         */
        public Builder<K> addNode(K key) {
            number(key);
            return this;
        }

        /**
         * Adds a node unless it is there, and declares its side as {@link Graph.Builder#side} does.
         *
         * @param key the node
         * @param side 0 or 1
         * @return this builder
         */
        public Builder<K> side(K key, int side) {
            edges.side(number(key), side);
            return this;
        }

        /**
         * Adds an edge, and its ends unless they are there.
         *
         * @param source one end
         * @param target the other
         * @return this builder
         */
        public Builder<K> addEdge(K source, K target) {
            edges.connect(number(source), number(target));
            return this;
        }

        /**
         * Adds a weighted edge, and its ends unless they are there.
         *
         * @param source one end
         * @param target the other
         * @param weight finite, and not negative unless the graph is {@link #signed}
         * @return this builder
         */
        public Builder<K> addEdge(K source, K target, double weight) {
            edges.checkWeight(weight);
            edges.connect(number(source), number(target), weight);
            return this;
        }

        /** {@return the graph of everything added so far} */
        public KeyedGraph<K> build() {
            List<Notice> notices = new ArrayList<>();
            Graph graph = edges.build(naming.assign(keys, earlier, notices::add));
            notices.addAll(graph.notices());
            return new KeyedGraph<>(graph.withNotices(notices), keys, naming);
        }

        private int number(K key) {
            Integer known = nodes.get(Objects.requireNonNull(key, "key"));
            if (known != null) {
                return known;
            }
            int node = edges.addUnlabelled();
            nodes.put(key, node);
            keys.add(key);
            return node;
        }
    }
}
