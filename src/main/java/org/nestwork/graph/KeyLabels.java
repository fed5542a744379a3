package org.nestwork.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Gives keys distinct labels. Keys with the same text are numbered or refused. */
record KeyLabels<K>(Function<? super K, String> text, boolean numbersTwins) {
    Labels assign(List<K> keys, Map<K, String> earlier, Consumer<Notice> notices) {
        // A new key must not take a departed key's label by chance, or an update would see them as one node.
        Set<String> taken = new HashSet<>(numbersTwins ? earlier.values() : List.of());
        Map<String, Integer> lastNumbers = new HashMap<>();
        List<String> labels = new ArrayList<>(keys.size());
        int numbered = 0;
        for (K key : keys) {
            String label = numbersTwins ? earlier.get(key) : null;
            if (label == null) {
                String plain = Objects.requireNonNull(text.apply(key), "label");
                label = plain;
                while (!taken.add(label)) {
                    if (!numbersTwins) {
                        throw new IllegalArgumentException("Two different keys have the label '" + plain + "'");
                    }
                    label = plain + "#" + (lastNumbers.merge(plain, 1, Integer::sum) + 1);
                }
                numbered += label.equals(plain) ? 0 : 1;
            }
            labels.add(label);
        }
        if (numbered > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.RENAMED_NODES,
                    numbered,
                    "Keys whose text was taken, and whose label got a number: " + numbered
                            + ". For updates, use nextBuilder(), or give KeyedGraph.builder a function for labels."));
        }
        return Labels.ofDistinct(labels);
    }
}
