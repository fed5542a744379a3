package org.nestwork.cli;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the calls that a reader's messages recommend as the flags that do the same. */
public final class Flags {
    private static final Map<String, String> OF_METHOD = Map.ofEntries(
            Map.entry("withWeights", "--weighted"),
            Map.entry("withSigns", "--signed"),
            Map.entry("withDirections", "--directed"),
            Map.entry("withBipartite", "--bipartite"),
            Map.entry("withColumns", "--columns"),
            Map.entry("withLayerColumn", "--layer-column"),
            Map.entry("loadPoints", "--points"),
            Map.entry("withFormat", "--format"),
            Map.entry("withEncoding", "--encoding"),
            Map.entry("withFeatures", "--features"),
            Map.entry("withIdColumn", "--id"),
            Map.entry("withNodeNames", "--node-names"),
            Map.entry("withLabelColumn", "--label-column"),
            Map.entry("withTranspose", "--transpose"),
            Map.entry("withMetric", "--metric"));

    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");

    /** A call follows a space or another call, which keeps a quoted label or a path from passing for one. */
    private static final Pattern CALL = Pattern.compile("(?:(?<= )|\\G(?<=\\))(\\.))("
            + String.join("|", OF_METHOD.keySet()) + ")\\b(?:\\((true|(?:GraphFormat|Metric)\\.\\w++|(?:"
            + STRING.pattern()
            + "(?:, )?)++)\\))?");

    private Flags() {}

    public static String in(String message) {
        return CALL.matcher(message).replaceAll(call -> Matcher.quoteReplacement(flag(call)));
    }

    private static String flag(MatchResult call) {
        String flag = (call.group(1) == null ? "" : " ") + OF_METHOD.get(call.group(2));
        String arguments = call.group(3);
        if (arguments == null || arguments.equals("true")) {
            return flag;
        }
        return flag + " "
                + (arguments.startsWith("\"")
                        ? columns(arguments)
                        : arguments.substring(arguments.indexOf('.') + 1).toLowerCase(Locale.ROOT));
    }

    /** Names are quoted for the shell. */
    private static String columns(String literals) {
        String list = STRING.matcher(literals)
                .results()
                .map(literal -> literals.substring(literal.start() + 1, literal.end() - 1)
                        .replaceAll("\\\\(.)", "$1"))
                .collect(joining(","));
        return list.matches("[\\d,-]+|none") ? list : "'" + list.replace("'", "'\\''") + "'";
    }
}
