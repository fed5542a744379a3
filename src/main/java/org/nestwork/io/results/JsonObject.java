package org.nestwork.io.results;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** A parsed JSON object, with arrays of numbers kept unboxed. A missing or mistyped key is an illegal argument. */
final class JsonObject {
    private static final List<String> OVERFLOWS = List.of("Infinity", "-Infinity", "NaN");

    private final Map<String, Object> values = new HashMap<>();

    private JsonObject() {}

    /** The parser stands on the opening brace. */
    static JsonObject parse(JsonParser json) throws IOException {
        JsonObject object = new JsonObject();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            json.nextToken();
            object.values.put(key, value(json));
        }
        return object;
    }

    private static Object value(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> parse(json);
            case START_ARRAY -> array(json);
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT -> json.getLongValue();
            case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> json.currentToken();
        };
    }

    private static Object array(JsonParser json) throws IOException {
        if (json.nextToken().isNumeric()) {
            DoubleStream.Builder numbers = DoubleStream.builder();
            for (; json.currentToken().isNumeric() || isOverflow(json); json.nextToken()) {
                numbers.add(isOverflow(json) ? Double.parseDouble(json.getText()) : json.getDoubleValue());
            }
            if (json.currentToken() != JsonToken.END_ARRAY) {
                throw new JsonParseException(json, "expected a number");
            }
            return numbers.build().toArray();
        }
        List<Object> items = new ArrayList<>();
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            items.add(value(json));
        }
        return items;
    }

    /** JSON has no number for a sum of weights that overflows, so it is stored as a string. */
    private static boolean isOverflow(JsonParser json) throws IOException {
        return json.hasToken(JsonToken.VALUE_STRING) && OVERFLOWS.contains(json.getText());
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    <T> T get(String key, Class<T> type) {
        Object value = values.get(key);
        if (value == null) {
            throw new IllegalArgumentException("the key '" + key + "' is missing");
        }
        return cast(key, value, type);
    }

    private static <T> T cast(String key, Object value, Class<T> type) {
        if (!type.isInstance(value)) {
            throw new IllegalArgumentException("the key '" + key + "' has the wrong kind of value");
        }
        return type.cast(value);
    }

    <T> List<T> list(String key, Class<T> itemType) {
        List<?> items = get(key, List.class);
        return items.stream().map(item -> cast(key, item, itemType)).toList();
    }

    double number(String key) {
        return get(key, Number.class).doubleValue();
    }

    int integer(String key) {
        return whole(key, number(key));
    }

    double[] numbers(String key) {
        return List.of().equals(values.get(key)) ? new double[0] : get(key, double[].class);
    }

    int[] integers(String key) {
        return Arrays.stream(numbers(key))
                .mapToInt(number -> whole(key, number))
                .toArray();
    }

    long[] longs(String key) {
        return Arrays.stream(numbers(key))
                .mapToLong(number -> {
                    if (number != Math.rint(number) || Math.abs(number) >= 0x1p53) {
                        throw new IllegalArgumentException("the key '" + key + "' has " + number + " for an id");
                    }
                    return (long) number;
                })
                .toArray();
    }

    static int whole(String key, double number) {
        if (number != (int) number) {
            throw new IllegalArgumentException("the key '" + key + "' has " + number + " for a whole number");
        }
        return (int) number;
    }
}
