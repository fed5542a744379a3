package org.nestwork.io;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Recognises files that are not delimited text, many of which would otherwise pass for a meaningless edge list. */
final class OtherFormats {
    private static final List<Map.Entry<String, Pattern>> OPENINGS = List.of(
            Map.entry("a zip archive or a spreadsheet", Pattern.compile("PK\\x03\\x04")),
            Map.entry("a bzip2, xz or zstd archive", Pattern.compile("BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd")),
            Map.entry("XML or HTML", Pattern.compile("(?i)\\s*+<(\\?xml|graphml|gexf|!doctype|html)")),
            Map.entry("JSON", Pattern.compile("\\s*+(\\{\\s*+\"|\\[\\s*+[\\[{])")),
            Map.entry("Matrix Market", Pattern.compile("(?i)%%MatrixMarket")),
            Map.entry("Pajek", Pattern.compile("(?i)(?:\\s|%.*+)*+\\*(vertices|network)\\b")),
            Map.entry("GML", Pattern.compile("(?:\\s|(?:#|Creator |Version ).*+)*+graph\\s*+\\[")),
            Map.entry("DOT", Pattern.compile("\\s*+(strict )?(di)?graph\\b[^{\\n]*+\\{")));

    private OtherFormats() {}

    static void refuse(String head, String name) throws GraphFormatException {
        for (Map.Entry<String, Pattern> opening : OPENINGS) {
            if (opening.getValue().matcher(head).lookingAt()) {
                throw refusal(name, opening.getKey());
            }
        }
        if (head.indexOf(0) >= 0) {
            throw refusal(name, "binary data");
        }
        if (name.toLowerCase(Locale.ROOT).matches(".*\\.(graph|metis)(\\.gz)?")) {
            throw refusal(name, "METIS, going by its name");
        }
    }

    private static GraphFormatException refusal(String name, String format) {
        return new GraphFormatException(
                name, 1, "this is " + format + "; save it as CSV or as plain or gzipped columns of text");
    }
}
