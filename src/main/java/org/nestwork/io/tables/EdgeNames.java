package org.nestwork.io.tables;

import java.util.List;
import java.util.function.Function;

/** What the columns of a table, and the fields of a link in JSON, call the parts of an edge. */
public final class EdgeNames {
    /** In a common pair, each name marks an end even without the other. */
    record Ends(String source, String target, boolean isCommon) {}

    static final List<Ends> ENDS = List.of(
            new Ends("source", "target", true),
            // Only JSON keeps the underscore. A header finds these by their stems.
            new Ends("source_id", "target_id", true),
            new Ends("source", "destination", false),
            new Ends("from", "to", true),
            new Ends("src", "dst", true),
            new Ends("src", "dest", false),
            new Ends("src", "trg", false),
            new Ends("src", "tgt", false),
            new Ends("origin", "destination", false),
            new Ends("sender", "receiver", false),
            new Ends("sender", "recipient", false),
            new Ends("startid", "endid", false),
            new Ends("startnode", "endnode", false),
            new Ends("subject", "object", true),
            new Ends("head", "tail", true),
            new Ends("user", "friend", false),
            new Ends("follower", "followee", false),
            new Ends("protein1", "protein2", false),
            new Ends("officialsymbolinteractora", "officialsymbolinteractorb", false),
            new Ends("node1", "node2", false),
            new Ends("nodea", "nodeb", false),
            new Ends("vertex1", "vertex2", false),
            new Ends("id1", "id2", false));

    /** Names such as "u" and "v" could be nodes, so they choose columns in a known header but never identify one. */
    static final List<Ends> SHORT_ENDS = List.of(new Ends("i", "j", false), new Ends("u", "v", false));

    public static final List<String> SOURCES = common(Ends::source);
    public static final List<String> TARGETS = common(Ends::target);
    public static final List<String> WEIGHTS =
            List.of("weight", "value", "strength", "weights", "edge_weight", "combined_score", "w");

    private EdgeNames() {}

    private static List<String> common(Function<Ends, String> end) {
        return ENDS.stream().filter(Ends::isCommon).map(end).toList();
    }
}
