package org.nestwork.sources.neighbors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.nestwork.collect.Tally;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;

/** The attributes that set each group apart: those whose mean in it lies most standard deviations above their mean elsewhere. */
public final class Traits {
    /** A lesser excess, in standard errors, is what chance gives some column. */
    private static final double SIGNIFICANT = 3;

    private final Features table;
    private final int[] rows;
    private final double[] means;
    private final double[] spreads;

    private Traits(Features table, List<String> labels) {
        this.table = table;
        rows = labels.stream().mapToInt(table.labels()::indexOf).toArray();
        means = new double[table.columnCount()];
        spreads = new double[means.length];
        for (int row = 0; row < table.rowCount(); row++) {
            for (int i = 0; i < table.entryCount(row); i++) {
                double value = table.value(row, i);
                means[table.column(row, i)] += value / table.rowCount();
                spreads[table.column(row, i)] += value * value / table.rowCount();
            }
        }
        Arrays.setAll(
                spreads,
                column -> Math.sqrt(Math.max(0, spreads[column] - (1 + 1e-9) * means[column] * means[column])));
    }

    /** Of a graph's attributes, or else of its points. */
    public static Optional<Traits> of(Graph graph) {
        return graph.attributes().or(graph::points).map(table -> new Traits(table, graph.labels()));
    }

    /** The names of up to so many for each group, the most distinctive first. */
    public List<List<String>> of(Partition partition, int most) {
        Tally sums = new Tally(means.length);
        List<List<String>> names = new ArrayList<>();
        for (int group = 0; group < partition.groupCount(); group++) {
            int[] members = Arrays.stream(partition.members(group))
                    .map(node -> rows[node])
                    .filter(row -> row >= 0)
                    .toArray();
            for (int row : members) {
                for (int i = 0; i < table.entryCount(row); i++) {
                    sums.add(table.column(row, i), 1, table.value(row, i));
                }
            }
            IntToDoubleFunction excess = column ->
                    spreads[column] == 0 ? 0 : (sums.weight(column) / members.length - means[column]) / spreads[column];
            names.add(Arrays.stream(sums.sortedGroups())
                    .filter(column -> sums.count(column) > 1
                            && excess.applyAsDouble(column) * Math.sqrt(members.length) >= SIGNIFICANT)
                    .boxed()
                    .sorted(Comparator.comparingDouble(column -> -excess.applyAsDouble(column)))
                    .limit(most)
                    .map(table.columnNames()::get)
                    .toList());
            sums.clear();
        }
        return names;
    }
}
