package org.nestwork.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.nestwork.io.GraphReader;
import picocli.CommandLine.Option;

/** The options that say what the columns of a table hold. They are for the points, or without points for the attributes. */
final class ColumnOptions {
    @Option(
            names = "--features",
            paramLabel = "LIST",
            description = "The columns of the points or attributes to use, such as age,3-6.")
    @Nullable
    String features;

    @Option(names = "--id", paramLabel = "COLUMN", description = "The column that names the rows, or none.")
    @Nullable
    String id;

    @Option(names = "--node-names", paramLabel = "FILE", description = "A name on each line, for rows that have none.")
    @Nullable
    Path nodeNames;

    @Option(
            names = "--label-column",
            paramLabel = "COLUMN",
            description =
                    "Where the labels are: in the file of --labels, or else in the table, where they are then no feature.")
    @Nullable
    String labelColumn;

    @Option(names = "--transpose", description = "The nodes are the table's columns.")
    boolean transpose;

    void check(boolean hasTable, boolean hasLabels) {
        require(hasTable || features == null, "--features needs --points or --attributes");
        require(hasTable || nodeNames == null, "--node-names needs --points or --attributes");
        require(hasTable || !transpose, "--transpose needs --points or --attributes");
        require(hasTable || hasLabels || id == null, "--id needs --points, --attributes or --labels");
        require(
                hasTable || hasLabels || labelColumn == null,
                "--label-column needs --points, --attributes or --labels");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    GraphReader forTable(GraphReader plain, boolean holdsLabels) throws IOException {
        GraphReader reader = plain.withTranspose(transpose);
        reader = features == null ? reader : reader.withFeatures(features.split(",", -1));
        reader = id == null ? reader : reader.withIdColumn(id);
        reader = nodeNames == null ? reader : reader.withNodeNames(plain.loadNames(nodeNames));
        return labelColumn == null || !holdsLabels ? reader : reader.withLabelColumn(labelColumn);
    }

    /** For labels in a file of their own, to which {@code --id} applies if there is no other table. */
    GraphReader forLabels(GraphReader plain, boolean isOnlyTable) {
        GraphReader reader = id == null || !isOnlyTable ? plain : plain.withIdColumn(id);
        return labelColumn == null ? reader : reader.withLabelColumn(labelColumn);
    }
}
