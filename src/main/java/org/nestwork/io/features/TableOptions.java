package org.nestwork.io.features;

import java.util.ArrayList;
import java.util.List;
import org.nestwork.io.tables.Titles;

/**
 * What a user has said about a table of nodes. Whatever is empty is left to be recognised.
 *
 * @param features columns and ranges of them
 * @param id the column that names the rows, or "none"
 * @param nodeNames a name for each row
 * @param label the column of labels, which is no feature
 * @param isTransposed whether the nodes are the columns
 */
public record TableOptions(
        List<String> features, String id, List<String> nodeNames, String label, boolean isTransposed) {
    public static final TableOptions NONE = new TableOptions(List.of(), "", List.of(), "", false);

    public TableOptions withFeatures(List<String> columns) {
        return new TableOptions(columns, id, nodeNames, label, isTransposed);
    }

    public TableOptions withId(String column) {
        return new TableOptions(features, column, nodeNames, label, isTransposed);
    }

    public TableOptions withNodeNames(List<String> names) {
        return new TableOptions(features, id, names, label, isTransposed);
    }

    public TableOptions withLabel(String column) {
        return new TableOptions(features, id, nodeNames, column, isTransposed);
    }

    public TableOptions withTransposed(boolean transposed) {
        return new TableOptions(features, id, nodeNames, label, transposed);
    }

    boolean hasNoId() {
        return id.equalsIgnoreCase("none");
    }

    boolean hasId() {
        return !id.isEmpty() && !hasNoId();
    }

    /** The columns that the file's header must have. */
    List<String> chosen() {
        List<String> chosen = new ArrayList<>(isTransposed ? List.of() : features);
        chosen.add(isTransposed ? "" : label);
        chosen.add(hasId() ? id : "");
        return chosen;
    }

    /** The given names. A title above them is skipped. */
    List<String> namesFor(int rowCount) {
        int extra = nodeNames.size() - rowCount;
        if (extra != 0 && !(extra == 1 && Titles.isHeading(nodeNames.getFirst()))) {
            throw new IllegalArgumentException("the table has " + rowCount + (isTransposed ? " columns" : " rows")
                    + ", but withNodeNames gives " + nodeNames.size() + " names");
        }
        return nodeNames.subList(extra, nodeNames.size());
    }
}
