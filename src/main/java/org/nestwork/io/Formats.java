package org.nestwork.io;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nestwork.io.formats.MetisParser;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/**
 * Recognises a file by its opening, or else by its name. Kinds that have no parser are known too, since many would pass
 * for a meaningless edge list.
 */
final class Formats {
    /** A kind of file, and the format that reads it, if one does. */
    private record Sign(String kind, @Nullable GraphFormat format, Pattern pattern) {
        Sign(String kind, @Nullable GraphFormat format, String regex) {
            this(kind, format, Pattern.compile(regex));
        }
    }

    private static final String XML_ROOT =
            "(?is)(?:\\s|<\\?[^>]*+>|<!--.*?-->|<!doctype[^>\\[]*+(?:\\[[^\\]]*+\\])?\\s*+>)*+<(?:\\w++:)?";

    private static final String PAJEK_OPENING =
            "(?i)(?:\\s|[%#][^\r\n]*+|\\*(?!vertices|network|edges|arcs|links)[^\r\n]*+)*+"
                    + "\\*(?:vertices\\b|network\\b|(?:edges|arcs|links)[ \t\\d]*+[\r\n])";

    /** A brace before a single quote opens NetworkX's attributes, of an edge from a node named "graph". */
    private static final String DOT_OPENING =
            "(?is)(?:\\s|/\\*.*?\\*/|(?://|#)[^\r\n]*+)*+(?:strict\\s++)?(?:di)?graph\\b" + "[^{\r\n]*+\\s*+\\{(?!')";

    /** A heading with rows that are no edges, and later the edges. As a plain list, the headings would be comments. */
    private static final String MULTINET_OPENING =
            "(?is)(?:\\s|--[^\r\n]*+)*+(?:#(?:TYPE|VERSION)[^\r\n]*+\\s*+(?:\\w[\\w.]*+\\s++)?)*+"
                    + "#(?:LAYERS|ACTORS|VERTICES|(?:ACTOR|NODE|VERTEX|EDGE) ATTRIBUTES)[ \t]*+[\r\n]"
                    + "(?:.*[\r\n])?#(?:EDGES|ACTORS|VERTICES)[ \t]*+[\r\n]";

    private static final List<Sign> OPENINGS = List.of(
            new Sign("a NumPy array; read points with loadPoints, or for a graph", null, "\\x93NUMPY"),
            new Sign(
                    "RDF in Turtle; convert it to N-Triples, or",
                    null,
                    "(?:\\s|#[^\r\n]*+)*+(?:@prefix|@base|PREFIX|BASE)\\s[^\r\n]*<"),
            new Sign("XGMML; export it as GraphML, or", null, XML_ROOT + "graph\\b[^>]*XGMML"),
            new Sign("an xls or encrypted workbook", null, "\\xd0\\xcf\\x11\\xe0"),
            new Sign("GraphML", GraphFormat.GRAPHML, XML_ROOT + "graphml\\b"),
            new Sign("GEXF", GraphFormat.GEXF, XML_ROOT + "gexf\\b"),
            new Sign("JSON", GraphFormat.JSON, "\\s*+(\\{\\s*+\"|\\[\\s*+[\\[{])"),
            new Sign("Matrix Market", GraphFormat.MTX, "(?i)\\s*+%++ ?MatrixMarket"),
            new Sign("Pajek", GraphFormat.PAJEK, PAJEK_OPENING),
            new Sign(
                    "GML",
                    GraphFormat.GML,
                    "(?i)(?:\\s|#[^\r\n]*+|[a-z]\\w*+\\s++(?:\"[^\"]*+\"|[-+.\\d]++))*+graph\\s*+\\["),
            new Sign("DOT", GraphFormat.DOT, DOT_OPENING),
            new Sign("UCINET DL", null, "(?i)\\s*+dl[\\s,]++(?:n[rcm]?+(?:\\s*+=\\s*+|\\s++)\\d|format\\s*+=)"),
            new Sign("GDF", null, "(?i)(?:\\s|#[^\r\n]*+)*+\"?(?:node|edge)def>"),
            new Sign(
                    "DIMACS",
                    null,
                    "(?:\\s|c\\b[^\r\n]*+)*+p[ \t]++(?:edges?|col|sp|max|min|asn|mat|tw)[ \t]++\\d++[ \t]++\\d"),
            new Sign("the multinet format, in sections; keep only the rows below #EDGES, or", null, MULTINET_OPENING),
            new Sign("LEDA", null, "(?:\\s|#[^\r\n]*+)*+LEDA\\.GRAPH\\b"),
            new Sign("binary data", null, "[^\\x00]*+\\x00"));

    private static final List<Sign> NAMES = List.of(
            new Sign("GML, going by its name", GraphFormat.GML, "(?is).*\\.gml(\\.gz)?$"),
            new Sign("GraphML, going by its name", GraphFormat.GRAPHML, "(?is).*\\.graphml(\\.gz)?$"),
            new Sign("GEXF, going by its name", GraphFormat.GEXF, "(?is).*\\.gexf(\\.gz)?$"),
            new Sign("Matrix Market, going by its name", GraphFormat.MTX, "(?is).*\\.mtx(\\.gz)?$"),
            new Sign("METIS, going by its name", GraphFormat.METIS, "(?is).*\\.(graph|metis)(\\.gz)?$"),
            new Sign("DOT, going by its name", GraphFormat.DOT, "(?is).*\\.(dot|gv)(\\.gz)?$"),
            new Sign("SIF, going by its name", GraphFormat.SIF, "(?is).*\\.sif(\\.gz)?$"),
            new Sign("an adjacency list, going by its name", GraphFormat.ADJLIST, "(?is).*\\.adjlist(\\.gz)?$"),
            new Sign("LGL, going by its name", null, "(?is).*\\.lgl(\\.gz)?$"));

    /** Tried last, since a long or broken prologue may hide the root of a file whose name tells its format. */
    private static final List<Sign> OTHER_XML = List.of(
            new Sign("XML or HTML, but neither GraphML nor GEXF", null, "(?i)\\s*+<(\\?xml|!doctype|!--|html)"));

    private Formats() {}

    /** Returns {@code AUTO} for delimited text, whose rows tell a list from a matrix. */
    static GraphFormat recognise(Source source, boolean columnsChosen) throws IOException {
        Optional<Sign> sign = signOf(source);
        if (sign.isEmpty()) {
            return !columnsChosen && MetisParser.recognises(source) ? GraphFormat.METIS : GraphFormat.AUTO;
        }
        GraphFormat format = sign.get().format();
        if (format == null) {
            throw refusal(source, sign.orElseThrow());
        }
        return format;
    }

    /** The format that the file shows, if it has a parser. */
    static Optional<GraphFormat> shown(Source source) {
        return signOf(source).map(Sign::format);
    }

    /** Refuses a file that is recognised as anything but delimited text, where a table of nodes is expected. */
    static void requireColumns(Source source) throws ContentException {
        Optional<Sign> sign = signOf(source);
        if (sign.isPresent()) {
            throw refusal(source, sign.get());
        }
    }

    private static Optional<Sign> signOf(Source source) {
        return first(OPENINGS, source.head())
                .or(() -> first(NAMES, source.contentName()))
                .or(() -> first(OTHER_XML, source.head()));
    }

    private static Optional<Sign> first(List<Sign> signs, String text) {
        return signs.stream()
                .filter(sign -> sign.pattern().matcher(text).lookingAt())
                .findFirst();
    }

    private static ContentException refusal(Source source, Sign sign) {
        return source.error(
                1,
                "this is " + sign.kind() + (sign.kind().contains(";") ? "" : ";")
                        + " save it as CSV or as plain or gzipped columns of text");
    }
}
