package org.nestwork.io.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** The JSON that graphs and tables may be written in, and the words for a fault in it. */
final class JsonSyntax {
    private static final int MAX_DEPTH = 100;
    private static final int SHOWN_CHARS = 200;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN.
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(ByteWindow.MAX_BYTES)
                    .build())
            .build();

    private JsonSyntax() {}

    static JsonParser parser(Source source) throws IOException {
        return FACTORY.createParser(new DecodedText(source));
    }

    static ContentException malformed(Source source, JsonParser json, JsonProcessingException fault) {
        if (json.getParsingContext().getNestingDepth() >= MAX_DEPTH) {
            return source.error(
                    json.currentTokenLocation().getLineNr(), "the JSON is nested more than " + MAX_DEPTH + " deep");
        }
        String message = String.valueOf(fault.getOriginalMessage())
                .replaceFirst("(?s)(: enable `| \\(start marker| \\(for \\w+ starting|, from `).*", "");
        return source.error(
                json.currentLocation().getLineNr(),
                fault instanceof JsonEOFException
                        ? "the JSON ends too early; is the file truncated?"
                        : "the JSON is malformed: "
                                + message.substring(0, Math.min(message.length(), SHOWN_CHARS))
                                        .replaceAll("\\p{Cc}", "?"));
    }
}
