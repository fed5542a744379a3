package org.nestwork.io.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.nestwork.io.tables.EdgeNames;
import org.nestwork.io.tables.Header;

/** The fields of one node or link in JSON, with those that Cytoscape.js and Graphology keep in an inner object. */
final class JsonElement {
    static final List<String> IDS = List.of("id", "key");
    static final List<String> LABELS = List.of("label", "name", "shared_name");

    /** The text of a field, and whether it is a whole number and not a string of digits. */
    record Value(String key, String text, boolean integer) {}

    private final Map<String, Value> fields = new LinkedHashMap<>();

    private JsonElement() {}

    /** The parser stands on the opening brace, and limits the depth. */
    static JsonElement read(JsonParser json) throws IOException {
        JsonElement element = new JsonElement();
        Map<String, Value> fallbacks = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            String plain = key.toLowerCase(Locale.ROOT);
            boolean object = json.nextToken() == JsonToken.START_OBJECT;
            if (object && (plain.equals("data") || plain.equals("attributes"))) {
                read(json).fields.forEach(fallbacks::putIfAbsent);
            } else {
                Value value = value(plain, json);
                if (value != null) {
                    (key.equals(plain) ? element.fields : fallbacks).put(plain, value);
                }
            }
        }
        fallbacks.forEach(element.fields::putIfAbsent);
        return element;
    }

    /** An object stands for the node that it describes, as D3 leaves the ends of links. An array is Python's tuple. */
    static @Nullable Value value(String key, JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case VALUE_NULL -> null;
            case START_OBJECT -> {
                Value id = read(json).first(List.of("id", "index", "name"));
                yield id == null ? new Value(key, "{...}", false) : new Value(key, id.text, id.integer);
            }
            case START_ARRAY -> {
                StringJoiner items = new StringJoiner(", ", "(", ")");
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    Value item = value(key, json);
                    items.add(item == null ? "null" : item.text);
                }
                yield new Value(key, items.toString(), false);
            }
            case VALUE_NUMBER_FLOAT -> {
                // Python takes 2 and 2.0 for one key.
                boolean isWhole = json.getText().matches("-?\\d+\\.0+");
                yield new Value(key, isWhole ? json.getText().replaceFirst("\\..*", "") : json.getText(), isWhole);
            }
            default -> new Value(key, json.getText(), json.currentToken() == JsonToken.VALUE_NUMBER_INT);
        };
    }

    /** The first of the keys that the element has. They match in any case, but the lower-case spelling wins. */
    @Nullable
    Value first(List<String> keys) {
        for (String key : keys) {
            Value value = fields.get(key);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    /** The keys of the source and the target, by the rule for a table's header, or none. */
    List<String> endKeys() {
        // The common names go first, so that source_id wins over source_label.
        List<String> keys = fields.keySet().stream()
                .sorted(Comparator.comparing(
                        key -> !EdgeNames.SOURCES.contains(key) && !EdgeNames.TARGETS.contains(key)))
                .toList();
        return new Header(keys, 1).ends().stream().map(keys::get).toList();
    }

    /** Rarer names, such as origin and destination, may also describe a node, which then has an id or a label. */
    boolean isLink() {
        return first(EdgeNames.SOURCES) != null
                || first(EdgeNames.TARGETS) != null
                || (!hasName() && !endKeys().isEmpty());
    }

    boolean hasName() {
        return first(IDS) != null || first(LABELS) != null;
    }

    boolean hasAll(List<String> keys) {
        return fields.keySet().containsAll(keys);
    }

    /** The text of a field, or the empty string. */
    String text(String key) {
        Value value = fields.get(key);
        return value == null ? "" : value.text;
    }
}
