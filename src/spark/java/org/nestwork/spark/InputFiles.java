package org.nestwork.spark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.nestwork.io.tables.Header;

/** The input of the command line, on any file system that Spark knows. */
final class InputFiles {
    private static final String WEIGHT = "weight";

    private InputFiles() {}

    /** Detects Parquet or text. The columns are empty where they should be recognised. */
    static SparkResult detect(
            SparkSession session, SparkDetector detector, String input, List<String> wanted, boolean isWeighted)
            throws IOException {
        Path path = new Path(input);
        FileSystem files = path.getFileSystem(session.sparkContext().hadoopConfiguration());
        List<FileStatus> parts = parts(files, path);
        if (parts.isEmpty()) {
            throw new IllegalArgumentException(input + ": no such file, or it is empty");
        }
        SparkDetector weighing =
                isWeighted ? detector.withWeights(wanted.size() > 2 ? wanted.get(2) : WEIGHT) : detector;
        if (isParquet(files, parts.getFirst().getPath())) {
            Dataset<Row> rows = session.read().parquet(input);
            Header header = new Header(List.of(rows.columns()), 1);
            List<Integer> ends = header.ends().isEmpty() && header.names().size() == 2 ? List.of(0, 1) : header.ends();
            List<String> names =
                    wanted.isEmpty() ? ends.stream().map(header.names()::get).toList() : wanted;
            return (names.isEmpty() ? weighing : weighing.withColumns(names.get(0), names.get(1))).detect(rows);
        }
        TextEdges text = new TextEdges(session, input, wanted, weighing.settings());
        if (!detector.settings().key().isEmpty()) {
            return weighing.withColumns("src", "dst").detect(text.keyed(files, parts));
        }
        return weighing.detect(session, text.batches(files, parts), DataTypes.StringType);
    }

    private static List<FileStatus> parts(FileSystem files, Path path) throws IOException {
        List<FileStatus> parts = new ArrayList<>();
        for (FileStatus match : Objects.requireNonNullElse(files.globStatus(path), new FileStatus[0])) {
            for (RemoteIterator<LocatedFileStatus> all = files.listFiles(match.getPath(), true); all.hasNext(); ) {
                FileStatus file = all.next();
                if (file.getLen() > 0 && !file.getPath().getName().matches("[_.].*")) {
                    parts.add(file);
                }
            }
        }
        parts.sort(Comparator.comparing(FileStatus::getPath));
        return parts;
    }

    private static boolean isParquet(FileSystem files, Path file) throws IOException {
        try (InputStream in = files.open(file)) {
            return new String(in.readNBytes(5), StandardCharsets.ISO_8859_1).matches("(?s)PAR1[^\\t -~]");
        }
    }
}
