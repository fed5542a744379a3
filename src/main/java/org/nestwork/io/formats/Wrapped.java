package org.nestwork.io.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.packed.CellText;
import org.nestwork.io.tables.EdgeNames;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.text.Source;

/** Rows that are wrapped in some syntax. They are unwrapped into cells, so that the rules for tables apply to them. */
public final class Wrapped {
    private static final Pattern NEXT_ITEM = Pattern.compile(
            "(?s)\\G(?:\\w++=)?(?:u?'((?:[^'\\\\]|\\\\.)*+)'\\s*+|\"((?:[^\"\\\\]|\\\\.)*+)\"\\s*+|([^,()\\[\\]{}]*+))(?:,\\s*+|$)");
    private static final Pattern TUPLE =
            Pattern.compile("(?s)\\s*+(?:Edge|Row|Tuple\\d?)?(?:\\((.*,.*)\\)|\\[(.*,.*)\\]),?\\s*+");

    private static final String TERM = "(?:<([^>\\s]*+)>|(_:[^\\s]*[^\\s.]))";
    private static final Pattern TRIPLE = Pattern.compile("(?s)\\s*+" + TERM + "\\s*+<[^>\\s]*+>\\s*+(?:" + TERM
            + "(?:\\s*+(?:<[^>]*+>|_:\\S+))?|\".*)\\s*+\\.\\s*+(?:#.*)?");

    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u|U00(?:0\\p{XDigit}|10))\\p{XDigit}{4}");

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final Source source;
    private long line;
    private long literals;

    public Wrapped(Source source) {
        this.source = source;
    }

    /** Empty unless the text is Spark's or Python's tuples, N-Triples, or one JSON array of arrays. */
    public Optional<Source> unwrapped() throws IOException {
        String head = source.head();
        List<String> lines = head.lines()
                .filter(text -> !isBlank(text))
                .limit(Rows.SAMPLE_ROWS)
                .toList();
        if (Pattern.compile("\\s*+\\[\\s*+\\[").matcher(head).lookingAt()) {
            return Optional.of(cells(jsonRows()));
        }
        if (!lines.isEmpty() && TRIPLE.matcher(lines.getFirst()).matches()) {
            return Optional.of(cells(byLines(List.of("subject", "object"), "a statement of N-Triples", this::triple)));
        }
        boolean areTuples =
                2 * lines.stream().filter(text -> tuple(text).isPresent()).count() > lines.size()
                        && tuple(lines.getFirst()).isPresent();
        return areTuples
                ? Optional.of(cells(byLines(List.of(), "a row in brackets, as the others are", Wrapped::tuple)))
                : Optional.empty();
    }

    public void report(Consumer<Notice> notices) {
        source.reportEncoding(notices);
        if (literals > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.MISSING_ENDS,
                    literals,
                    "Skipped " + Messages.count(literals, "RDF statement") + " with a literal, which is no node."));
        }
    }

    private Source cells(CellText.RowSupplier rows) throws IOException {
        return Source.open(new CellText(rows), source.name());
    }

    private static boolean isBlank(String text) {
        return text.isBlank() || text.stripLeading().startsWith("#");
    }

    private CellText.RowSupplier byLines(
            List<String> header, String expected, Function<String, Optional<List<String>>> parser) {
        BufferedReader reader = new BufferedReader(new DecodedText(source));
        Deque<List<String>> ahead = new ArrayDeque<>(header.isEmpty() ? List.of() : List.of(header));
        return () -> {
            if (!ahead.isEmpty()) {
                return ahead.remove();
            }
            String text = reader.readLine();
            line++;
            return text == null
                    ? null
                    : isBlank(text)
                            ? List.of()
                            : parser.apply(text)
                                    .orElseThrow(() -> source.error(
                                            line, "expected " + expected + ", but found " + Messages.shown(text)));
        };
    }

    private Optional<List<String>> triple(String text) {
        Matcher triple = TRIPLE.matcher(text);
        if (!triple.matches()) {
            return Optional.empty();
        }
        List<String> ends = groups(triple).map(Wrapped::unescaped).toList();
        literals += ends.size() < 2 ? 1 : 0;
        return Optional.of(ends.size() < 2 ? List.of() : ends);
    }

    private static String unescaped(String term) {
        return ESCAPE.matcher(term)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group().substring(2), 16))));
    }

    private static Optional<List<String>> tuple(String text) {
        Matcher tuple = TUPLE.matcher(text);
        if (!tuple.matches()) {
            return Optional.empty();
        }
        String inside = groups(tuple).findFirst().orElseThrow().strip();
        List<String> cells = new ArrayList<>();
        Matcher item = NEXT_ITEM.matcher(inside);
        while (item.find()) {
            String cell = groups(item).findFirst().orElseThrow();
            cells.add(
                    item.group(3) == null
                            ? cell.replaceAll("\\\\(['\"\\\\])", "$1")
                            : cell.matches("None|null") ? "" : cell.strip());
            if (item.end() == inside.length()) {
                return cells.size() > 1 ? Optional.of(cells) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static Stream<String> groups(Matcher match) {
        return IntStream.rangeClosed(1, match.groupCount())
                .mapToObj(match::group)
                .filter(Objects::nonNull);
    }

    private CellText.RowSupplier jsonRows() throws IOException {
        JsonParser json = JSON.createParser(new DecodedText(source));
        json.nextToken();
        return () -> {
            try {
                return jsonRow(json);
            } catch (JsonProcessingException fault) {
                throw source.error(json.currentLocation().getLineNr(), "the JSON is malformed or truncated");
            }
        };
    }

    /** NetworkX's object of attributes stands for its weight. */
    private @Nullable List<String> jsonRow(JsonParser json) throws IOException {
        if (json.nextToken() != JsonToken.START_ARRAY
                || json.getParsingContext().getNestingDepth() != 2) {
            if (json.currentToken() == JsonToken.END_ARRAY && json.nextToken() == null) {
                return null;
            }
            throw source.error(
                    json.currentLocation().getLineNr(), "expected one JSON array whose items are all arrays");
        }
        List<String> cells = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            boolean isAttributes = json.currentToken() == JsonToken.START_OBJECT && cells.size() > 1;
            JsonElement.Value value =
                    isAttributes ? JsonElement.read(json).first(EdgeNames.WEIGHTS) : JsonElement.value("", json);
            cells.add(value != null ? value.text() : isAttributes ? "1" : "");
        }
        return cells;
    }
}
