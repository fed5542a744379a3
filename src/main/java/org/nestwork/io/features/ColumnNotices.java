package org.nestwork.io.features;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.features.WideLayout.Role;
import org.nestwork.io.tables.NodeTable;
import org.nestwork.io.tables.TableColumn;
import org.nestwork.io.tables.Titles;

/** Says which columns of a table were used, which were left out, and which may have been misread. */
final class ColumnNotices {
    private static final int FEWEST_SAMPLES = 6;
    private static final Pattern FEATURE_TITLE = Pattern.compile(
            "(?i)#?(gene|feature|probe|otu|asv|taxon|term|transcript|peak|metabolite|variable)s?([ _.]?(id|name|symbol))?");
    private static final Pattern SAMPLE_TITLE =
            Pattern.compile(".*[ACGT]{8}.*|(?i:(cell|sample|patient|subject|donor|doc|gsm|[sed]rr|tcga)[ _.-]?\\d.*)");

    private ColumnNotices() {}

    static void report(NodeTable table, WideLayout layout, Consumer<Notice> notices) {
        List<TableColumn> used = table.columns().stream().filter(layout::isUsed).toList();
        notices.accept(Notice.of(
                Notice.Kind.READING,
                used.size(),
                "Used " + Messages.count(used.size(), "column") + ": " + listed(used) + "."));
        // A column without a title or a value is only a separator at the end of the rows.
        List<TableColumn> unused = table.columns().stream()
                .filter(column -> !layout.roleOf(column).reason.isEmpty())
                .filter(column ->
                        layout.roleOf(column) != Role.EMPTY || !column.title().isEmpty())
                .toList();
        if (!unused.isEmpty()) {
            String reasons = Arrays.stream(Role.values())
                    .filter(role -> unused.stream().anyMatch(column -> layout.roleOf(column) == role))
                    .map(role -> listed(unused.stream()
                                    .filter(column -> layout.roleOf(column) == role)
                                    .toList()) + " (" + role.reason + ")")
                    .collect(Collectors.joining("; "));
            notices.accept(Notice.of(
                    Notice.Kind.SKIPPED_TABLE_PARTS,
                    unused.size(),
                    "Columns left out: " + reasons + "."
                            + (layout.of(Role.UNCHOSEN).isEmpty() ? " To choose others, give withFeatures." : "")));
        }
        layout.possibleClass()
                .ifPresent(column -> notices.accept(Notice.of(
                        Notice.Kind.READING,
                        "Column " + column.shown() + " has only " + column.distinctCount()
                                + " values, and is used as a dimension. If they are classes, give withLabelColumn(\""
                                + (column.index() + 1) + "\").")));
        if (!layout.isSquare() && mayBeTransposed(layout, used)) {
            notices.accept(
                    Notice.of(
                            Notice.Kind.READING,
                            "The columns may be the points, as cells are in a table of genes. If so, give withTranspose(true)."));
        }
    }

    private static boolean mayBeTransposed(WideLayout layout, List<TableColumn> used) {
        return used.size() >= FEWEST_SAMPLES
                && (layout.of(Role.NODE).stream()
                                .anyMatch(column ->
                                        FEATURE_TITLE.matcher(column.title()).matches())
                        || used.stream()
                                .allMatch(column ->
                                        SAMPLE_TITLE.matcher(column.title()).matches()));
    }

    private static String listed(List<TableColumn> columns) {
        return Titles.listed(columns.stream().map(TableColumn::shown).toList());
    }
}
