package org.nestwork.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Group;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.FormulaEscape;
import org.nestwork.io.tables.Quoting;
import org.nestwork.io.tables.Separator;
import org.nestwork.sources.neighbors.Traits;

/** The table with a row for each group of each level. It takes one pass over the edges for each level. */
public final class GroupCsv {
    private static final String HEADER = "level,group,id,parent,size,inside_edges,conductance,support,top_members";
    private static final int TOP_MEMBERS = 5;
    private static final int DECIMALS = 6;

    private GroupCsv() {}

    public static void write(Hierarchy hierarchy, Graph graph, OutputStream out) throws IOException {
        Writer csv = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        Optional<Traits> traits = Traits.of(graph);
        csv.write(HEADER + (traits.isPresent() ? ",top_attributes\n" : "\n"));
        for (int index = 0; index < hierarchy.levels().size(); index++) {
            Level level = hierarchy.levels().get(index);
            GroupMeasures measures = new GroupMeasures(graph, level.partition());
            Optional<List<List<String>>> tops = traits.map(all -> all.of(level.partition(), TOP_MEMBERS));
            for (Group group : hierarchy.groups(level)) {
                csv.write(String.join(
                        ",",
                        Integer.toString(index + 1),
                        Integer.toString(group.number()),
                        Long.toString(group.id()),
                        group.parent().map(parent -> Long.toString(parent.id())).orElse(""),
                        Integer.toString(group.size()),
                        Long.toString(measures.insideEdges(group.number())),
                        share(measures.conductance(group.number())),
                        share(group.support()),
                        joined(measures.bestConnected(group.number(), TOP_MEMBERS).stream()
                                .map(graph.labels()::get)
                                .toList())));
                csv.write(tops.map(names -> "," + joined(names.get(group.number())))
                                .orElse("") + "\n");
            }
        }
        csv.flush();
    }

    private static String share(double value) {
        return Double.isNaN(value) ? "" : Messages.decimal(value, DECIMALS);
    }

    private static String joined(List<String> items) {
        String names = items.stream()
                .map(item -> item.replace("\\", "\\\\").replace("|", "\\|"))
                .collect(Collectors.joining("|"));
        return Quoting.field(FormulaEscape.escape(names), Separator.COMMA);
    }
}
