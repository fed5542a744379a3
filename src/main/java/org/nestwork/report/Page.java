package org.nestwork.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Provenance;
import org.nestwork.graph.Spectrum;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.GraphWords;
import org.nestwork.report.Chart.Series;
import org.nestwork.report.svg.Markup;

/**
 * Fills the page's template. The content security policy allows only its own script and style sheet, by hash, and no
 * network request.
 */
final class Page {
    private static final Pattern SLOT = Pattern.compile("\\$\\{(\\w+)}");

    /** The parts of the one script. Each may use those before it as it loads. */
    private static final List<String> SCRIPTS = List.of(
            "groups", "links", "elements", "members", "details", "figure", "drawing", "map", "address", "report");

    private Page() {}

    static String html(Graph graph, Hierarchy hierarchy, KnownLabels known, String title) throws IOException {
        Tree tree = new Tree(graph, hierarchy);
        String style = resource("report.css");
        String script = script();
        String library = "/*! " + resource("d3/LICENSE").replace("*/", "") + "*/\n" + resource("d3/d3.min.js");
        Map<String, Object> slots = Map.ofEntries(
                Map.entry("title", new Markup().add("{}", title)),
                Map.entry("hashes", "script-src " + hash(library) + " " + hash(script) + "; style-src " + hash(style)),
                Map.entry("style", style),
                Map.entry("library", library),
                Map.entry("script", script),
                Map.entry("facts", facts(graph, hierarchy)),
                Map.entry("answer", answer(hierarchy)),
                Map.entry("figure", Figure.svg(graph, hierarchy, tree, known, title)),
                Map.entry("levels", LevelCards.of(hierarchy, tree, known, Heatmap.quantity(graph))),
                Map.entry("matrixKey", matrixKey(hierarchy)),
                Map.entry("spectrum", spectrum(hierarchy)),
                Map.entry("data", PageData.json(graph, hierarchy, tree, known)));
        return SLOT.matcher(resource("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(String.valueOf(slots.get(slot.group(1)))));
    }

    private static Markup facts(Graph graph, Hierarchy hierarchy) {
        Provenance run = hierarchy.provenance();
        return new Markup()
                .add(
                        "{}{} · {} · {} · method {}, seed {}",
                        Messages.count(hierarchy.nodeCount(), "node"),
                        hierarchy.hasSides() ? " (" + GraphWords.sides(hierarchy) + ")" : "",
                        Messages.count(GraphWords.edgeCount(graph), GraphWords.edge(hierarchy)),
                        Messages.count(hierarchy.levels().size(), "level"),
                        run.method(),
                        run.seed());
    }

    private static String matrixKey(Hierarchy hierarchy) {
        return (hierarchy.isDirected() ? "The row points to the column. " : "")
                + (hierarchy.isSigned()
                        ? "Blue is positive and orange negative. White means no edge, or weights that cancel."
                        : "White means no edge.");
    }

    private static Markup answer(Hierarchy hierarchy) {
        Level main = hierarchy.mainLevel();
        return hierarchy
                .noStructure()
                .map(reason -> new Markup().add("<strong>No structure was found:</strong> {}.", reason.explanation()))
                .orElseGet(() -> new Markup()
                        .add(
                                "<strong>Level {}</strong>, with {}{}, is the main level: the one to read first.",
                                hierarchy.levels().indexOf(main) + 1,
                                Messages.count(main.groupCount(), "group"),
                                main.groupCount() == 1 || Double.isNaN(main.support())
                                        ? ""
                                        : " and support " + Messages.decimal(main.support(), 2)));
    }

    private static Markup spectrum(Hierarchy hierarchy) {
        Spectrum spectrum = hierarchy.spectrum();
        if (spectrum.assortative().isEmpty() && spectrum.disassortative().isEmpty()) {
            return new Markup()
                    .add(
                            "<p>{}</p>",
                            spectrum.radius() == 0
                                    ? "This result does not rest on eigenvalues of the Bethe Hessian."
                                    : "No eigenvalue of the Bethe Hessian stood out from the noise.");
        }
        Series plus = new Series("assortative, +r", spectrum.assortative());
        Series minus = new Series("disassortative, −r", spectrum.disassortative());
        String caption = hierarchy.provenance().method().equals("refined")
                ? "{}<p>The lowest eigenvalues of the normalised Bethe Hessian at r = {}, for the graph without its"
                        + " hubs and small components. Those well below zero point to structure. Where a block model"
                        + " fits the graph, its search starts from them. On most real graphs the groups come from local moves,"
                        + " and the eigenvalues are only shown. Their number need not be the number of groups at any level.</p>"
                : "{}<p>The lowest eigenvalues of the Bethe Hessian at r = {}. Each negative one signals a group, and"
                        + " the further below zero, the more clearly.</p>";
        return new Markup()
                .add(caption, Chart.of("Rank", "Eigenvalue", plus, minus, false), Markup.rounded(spectrum.radius(), 3));
    }

    private static String script() throws IOException {
        StringBuilder script = new StringBuilder("'use strict';\n");
        for (String name : SCRIPTS) {
            script.append(resource(name + ".js"));
        }
        return script.toString();
    }

    /** Reads a resource with LF line breaks. Browsers convert to LF before they check the policy's hashes. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
