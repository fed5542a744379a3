package org.nestwork.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.LongIndex;

/** Numbers the nodes of a builder in the order of their first mention. While all labels are numbers, it keeps no string. */
final class Names {
    private @Nullable LongIndex numbers = new LongIndex();
    private final List<String> texts = new ArrayList<>();
    private final Map<String, Integer> byText = new HashMap<>();

    /** A label's node. A new label gets its node from the supplier. */
    int nodeOf(String label, IntSupplier next) {
        if (numbers != null) {
            OptionalLong number = Labels.idIn(label);
            if (number.isPresent()) {
                return nodeOf(number.getAsLong(), next);
            }
            Labels.ofIds(numbers).forEach(this::add);
            numbers = null;
        }
        Integer node = byText.get(label);
        if (node == null) {
            node = next.getAsInt();
            add(label);
        }
        return node;
    }

    int nodeOf(long number, IntSupplier next) {
        if (numbers == null) {
            return nodeOf(Long.toString(number), next);
        }
        int node = numbers.indexOf(number);
        if (node < 0) {
            node = next.getAsInt();
            numbers.add(number);
        }
        return node;
    }

    private void add(String label) {
        byText.put(label, texts.size());
        texts.add(label);
    }

    Labels labels() {
        return numbers == null ? Labels.ofDistinct(texts) : Labels.ofIds(numbers);
    }
}
