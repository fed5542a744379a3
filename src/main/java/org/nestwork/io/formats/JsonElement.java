package org.nestwork.io.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The fields of one node or link in JSON, with those that Cytoscape.js and Graphology keep in an inner object. */
final class JsonElement {
    static final List<String> IDS = List.of("id", "key");
    static final List<String> LABELS = List.of("label", "name", "shared_name");
    static final List<String> SOURCES = List.of("source", "source_id", "from", "src", "head", "subject");
    static final List<String> TARGETS = List.of("target", "target_id", "to", "dst", "tail", "object");
    static final List<String> WEIGHTS = List.of("weight", "value", "strength");

    /** The text of a field, and whether it is a whole number and not a string of digits. */
    record Value(String key, String text, boolean integer) {}

    private final Map<String, Value> fields = new HashMap<>();

    private JsonElement() {}

    /** The parser stands on the opening brace, and limits the depth. */
    static JsonElement read(JsonParser json) throws IOException {
        JsonElement element = new JsonElement();
        Map<String, Value> fallbacks = new HashMap<>();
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

    /** The text of a field, or the empty string. */
    String text(String key) {
        Value value = fields.get(key);
        return value == null ? "" : value.text;
    }
}
