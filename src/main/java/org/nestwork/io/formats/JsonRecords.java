package org.nestwork.io.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.packed.CellText;
import org.nestwork.io.tables.Cells;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.text.Source;

/**
 * JSON Lines, or one JSON array, as the rows of a table. The keys of objects make the header, and those of inner objects
 * are joined by dots. Records that are arrays have no header.
 */
public final class JsonRecords implements CellText.RowSupplier {
    /** Writers leave out keys without a value, so the header is taken from this many records. */
    private static final int SAMPLED_RECORDS = 1000;

    private static final Pattern ONE_ARRAY = Pattern.compile("\\s*+\\[\\s*+[\\[{]");

    private final Source source;
    private final JsonParser json;
    private final boolean isOneArray;
    private final Deque<Map<String, String>> ahead = new ArrayDeque<>();
    private final Set<String> keys = new LinkedHashSet<>();
    private @Nullable String lateKey;
    private @Nullable JsonToken recordStart;
    private boolean started;

    public JsonRecords(Source source) throws IOException {
        this.source = source;
        this.isOneArray = ONE_ARRAY.matcher(source.head()).lookingAt();
        this.json = JsonSyntax.parser(source);
    }

    public Source cells() throws IOException {
        return Source.open(new CellText(this), source.name());
    }

    public void report(Consumer<Notice> notices) {
        source.reportEncoding(notices);
        if (lateKey != null) {
            notices.accept(Notice.of(
                    Notice.Kind.READING,
                    "Left out keys that none of the first " + Messages.count(SAMPLED_RECORDS, "record")
                            + " has, such as " + Messages.shown(lateKey) + "."));
        }
    }

    @Override
    public @Nullable List<String> next() throws IOException {
        try {
            if (!started) {
                started = true;
                sample();
                if (recordStart == JsonToken.START_OBJECT) {
                    return keys.stream().map(CellText::heading).toList();
                }
            }
            Map<String, String> fields = ahead.isEmpty() ? record() : ahead.remove();
            return fields == null ? null : row(fields);
        } catch (JsonProcessingException fault) {
            throw JsonSyntax.malformed(source, json, fault);
        }
    }

    private void sample() throws IOException {
        if (isOneArray) {
            json.nextToken();
        }
        for (Map<String, String> fields = record();
                fields != null;
                fields = ahead.size() < SAMPLED_RECORDS ? record() : null) {
            ahead.add(fields);
            keys.addAll(fields.keySet());
        }
        if (!isOneArray && ahead.size() < 2) {
            throw source.error(
                    1, "this is JSON with one object, and no table; save an object for each row, or save it as CSV");
        }
    }

    private List<String> row(Map<String, String> fields) {
        if (recordStart == JsonToken.START_ARRAY) {
            return List.copyOf(fields.values());
        }
        if (lateKey == null) {
            lateKey = fields.keySet().stream()
                    .filter(key -> !keys.contains(key))
                    .findFirst()
                    .orElse(null);
        }
        return keys.stream().map(key -> fields.getOrDefault(key, "")).toList();
    }

    private @Nullable Map<String, String> record() throws IOException {
        JsonToken start = json.nextToken();
        if (start == null || (start == JsonToken.END_ARRAY && json.nextToken() == null)) {
            return null;
        }
        recordStart = recordStart == null ? start : recordStart;
        if (start != recordStart || !start.isStructStart()) {
            throw source.error(
                    json.currentTokenLocation().getLineNr(),
                    "expected JSON whose rows are all objects or all arrays, one on each line or in one array");
        }
        Map<String, String> fields = new LinkedHashMap<>();
        addFields("", fields);
        return fields;
    }

    /** The items of an array go by their position. */
    private void addFields(String prefix, Map<String, String> fields) throws IOException {
        for (JsonToken token = json.nextToken(); !token.isStructEnd(); token = json.nextToken()) {
            String key =
                    prefix + (token == JsonToken.FIELD_NAME ? json.currentName() : Integer.toString(fields.size()));
            switch (token == JsonToken.FIELD_NAME ? json.nextToken() : token) {
                case START_OBJECT -> addFields(key + ".", fields);
                case START_ARRAY -> fields.put(key, list());
                case VALUE_NULL -> fields.put(key, "");
                case VALUE_NUMBER_FLOAT -> fields.put(key, json.getText().replaceFirst("\\.0+$", ""));
                default -> fields.put(key, json.getText());
            }
        }
    }

    /** Inner arrays are flattened, as the further axes of a NumPy array are. A list of objects is left empty. */
    private String list() throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        boolean hasObjects = false;
        for (int depth = 1; depth > 0; ) {
            switch (json.nextToken()) {
                case START_ARRAY -> depth++;
                case END_ARRAY -> depth--;
                case START_OBJECT -> {
                    hasObjects = true;
                    json.skipChildren();
                }
                case VALUE_NULL -> items.add(null);
                case VALUE_STRING -> items.add(item(json.getText()));
                case VALUE_TRUE, VALUE_FALSE -> items.add(json.getBooleanValue());
                default -> items.add(json.getNumberValue());
            }
        }
        return hasObjects ? "" : CellText.ofList(items);
    }

    /** Some writers put quotes around numbers, and around the mark of a gap. */
    private static @Nullable Object item(String text) {
        double number = Numbers.parse(text, false);
        return Double.isNaN(number) ? (Cells.isMissing(text) ? null : text) : (Object) number;
    }
}
