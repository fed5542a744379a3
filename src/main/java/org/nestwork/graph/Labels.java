package org.nestwork.graph;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The distinct names of the nodes. Numbers and ids store no strings, and the reverse index is built on first use. */
final class Labels extends AbstractList<String> implements RandomAccess {
    private final int size;
    private final String @Nullable [] names;
    private final @Nullable LongIndex ids;
    private volatile @Nullable Map<String, Integer> index;

    private Labels(int size, String @Nullable [] names, @Nullable LongIndex ids) {
        this.ids = ids;
        this.size = size;
        this.names = names;
    }

    static Labels numbered(int size) {
        return new Labels(size, null, null);
    }

    static Labels ofIds(LongIndex ids) {
        return new Labels(ids.size(), null, ids);
    }

    static Labels ofDistinct(List<String> names) {
        return new Labels(names.size(), names.toArray(String[]::new), null);
    }

    static Labels of(List<String> names) {
        if (names instanceof Labels labels) {
            return labels;
        }
        Labels labels = ofDistinct(List.copyOf(names));
        if (labels.index().size() != names.size()) {
            throw new IllegalArgumentException("Node labels must be distinct");
        }
        return labels;
    }

    @Override
    public String get(int node) {
        Objects.checkIndex(node, size);
        if (ids != null) {
            return Long.toString(ids.get(node));
        }
        return names == null ? Integer.toString(node) : names[node];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int indexOf(@Nullable Object label) {
        if (ids == null) {
            return index().getOrDefault(label, -1);
        }
        OptionalLong id = label instanceof String text ? idIn(text) : OptionalLong.empty();
        return id.isPresent() ? ids.indexOf(id.getAsLong()) : -1;
    }

    /** The labels as ids, which they all must be. */
    LongIndex ids() {
        if (ids != null) {
            return ids;
        }
        LongIndex parsed = new LongIndex();
        for (String label : this) {
            parsed.add(idIn(label)
                    .orElseThrow(() -> new IllegalArgumentException("The label '" + label + "' is not a long id")));
        }
        return parsed;
    }

    /** Labels are text, so "007" and "+7" do not name the id 7. */
    private static OptionalLong idIn(String label) {
        try {
            long id = Long.parseLong(label);
            return Long.toString(id).equals(label) ? OptionalLong.of(id) : OptionalLong.empty();
        } catch (NumberFormatException _) {
            return OptionalLong.empty();
        }
    }

    @Override
    public boolean contains(@Nullable Object label) {
        return indexOf(label) >= 0;
    }

    /** Pays for the reverse index now, so that no later look-up does. */
    void buildIndex() {
        index();
    }

    int nodeOf(String label) {
        int node = indexOf(label);
        if (node < 0) {
            throw new NoSuchElementException("No node is labelled '" + label + "'");
        }
        return node;
    }

    private Map<String, Integer> index() {
        Map<String, Integer> known = index;
        if (known == null) {
            known = HashMap.newHashMap(size);
            for (int node = 0; node < size; node++) {
                known.put(get(node), node);
            }
            index = known;
        }
        return known;
    }
}
