package org.nestwork.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.nestwork.io.tables.EdgeColumns;
import org.nestwork.io.tables.Header;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.tables.Separator;
import org.nestwork.io.text.Source;

/** The files of the command line, on any file system that Spark knows. */
final class Folders {
    private static final int SAMPLED_LINES = 2000;

    private Folders() {}

    /** Edges as they were read, with the names of their columns. That of the weights is empty if there are none. */
    record Table(Dataset<Row> rows, String source, String target, String weight) {}

    /** Parquet, or delimited text whose layout is judged as in one process. */
    static Table read(SparkSession session, String input, List<String> wanted, boolean isWeighted) throws IOException {
        Path path = new Path(input);
        FileSystem files = path.getFileSystem(session.sparkContext().hadoopConfiguration());
        FileStatus[] found = files.globStatus(path);
        if (found == null || found.length == 0) {
            throw new IllegalArgumentException(input + ": no such file");
        }
        if (isParquet(files, found[0].getPath())) {
            Dataset<Row> rows = session.read().parquet(input);
            Header header = new Header(List.of(rows.columns()), 1);
            List<Integer> ends = header.ends().isEmpty() && header.names().size() == 2 ? List.of(0, 1) : header.ends();
            List<String> names =
                    wanted.isEmpty() ? ends.stream().map(header.names()::get).toList() : wanted;
            return new Table(
                    rows,
                    names.isEmpty() ? "src" : names.get(0),
                    names.isEmpty() ? "dst" : names.get(1),
                    !isWeighted ? "" : names.size() > 2 ? names.get(2) : "weight");
        }
        return text(session.read().textFile(input), input, wanted, isWeighted);
    }

    private static boolean isParquet(FileSystem files, Path path) throws IOException {
        for (RemoteIterator<LocatedFileStatus> all = files.listFiles(path, true); all.hasNext(); ) {
            Path file = all.next().getPath();
            if (!file.getName().matches("[_.].*")) {
                try (InputStream in = files.open(file)) {
                    return new String(in.readNBytes(5), StandardCharsets.ISO_8859_1).matches("(?s)PAR1[^\\t -~]");
                }
            }
        }
        return false;
    }

    private static Table text(Dataset<String> all, String name, List<String> wanted, boolean isWeighted)
            throws IOException {
        Dataset<String> lines = all.where(not(col("value").rlike("^\\s*([#%]|$)")));
        List<String> head = lines.takeAsList(SAMPLED_LINES);
        Rows sample = Rows.open(
                Source.open(new ByteArrayInputStream(String.join("\n", head).getBytes(StandardCharsets.UTF_8)), name));
        int width = sample.sample().stream().mapToInt(List::size).max().orElse(0);
        EdgeColumns columns = EdgeColumns.read(sample, wanted, isWeighted);
        Header header = columns.header();
        // Each part of a folder repeats the header.
        lines = lines.where(
                not(col("value").isin(head.subList(0, header.rowCount()).toArray())));
        String[] names = IntStream.range(
                        0,
                        IntStream.of(width, columns.source() + 1, columns.target() + 1, columns.weight() + 1)
                                .max()
                                .orElseThrow())
                .mapToObj(column -> column < header.names().size()
                                && !header.names().get(column).isEmpty()
                        ? header.names().get(column)
                        : "column " + (column + 1))
                .toArray(String[]::new);
        Dataset<Row> rows = fields(lines, sample.separator(), names.length).toDF(names);
        boolean countsRows = isWeighted && columns.weight() < 0;
        if (!isWeighted && columns.weight() >= 0) {
            rows = rows.where(not(rows.col("`" + names[columns.weight()] + "`")
                    .try_cast(DataTypes.DoubleType)
                    .eqNullSafe(0)));
        }
        return new Table(
                countsRows ? rows.withColumn("rows", lit(1)) : rows,
                names[columns.source()],
                names[columns.target()],
                countsRows ? "rows" : isWeighted ? names[columns.weight()] : "");
    }

    private static Dataset<Row> fields(Dataset<String> lines, Separator separator, int width) {
        StructType schema = new StructType();
        for (int column = 0; column < width; column++) {
            schema = schema.add("c" + column, DataTypes.StringType);
        }
        Dataset<String> even = separator == Separator.SPACE
                ? lines.map((MapFunction<String, String>) Folders::singleSpaced, Encoders.STRING())
                : lines;
        return lines.sparkSession()
                .read()
                .schema(schema)
                .option("sep", Character.toString(separator.symbol()))
                .option("escape", "\"")
                .option("ignoreLeadingWhiteSpace", true)
                .option("ignoreTrailingWhiteSpace", true)
                .csv(even);
    }

    private static String singleSpaced(String line) {
        return line.indexOf('\t') < 0 && !line.contains("  ")
                ? line.strip()
                : line.strip().replaceAll("[ \t]+", " ");
    }

    /** Refuses a folder that holds anything but an earlier result. */
    static void check(SparkSession session, String output) throws IOException {
        Path folder = new Path(output);
        FileSystem files = folder.getFileSystem(session.sparkContext().hadoopConfiguration());
        if (files.exists(folder)
                && files.listStatus(folder).length > 0
                && !files.exists(new Path(folder, "_NESTWORK"))) {
            throw new IllegalArgumentException("Cannot write " + output + ": it exists, and is no earlier result");
        }
    }

    /** Writes beside the folder, and then renames. */
    static void write(Dataset<Row> rows, String output) throws IOException {
        Path folder = new Path(output);
        FileSystem files =
                folder.getFileSystem(rows.sparkSession().sparkContext().hadoopConfiguration());
        Path draft = folder.suffix(".draft-" + UUID.randomUUID());
        Path earlier = draft.suffix("-replaced");
        try {
            if (folder.getName().endsWith(".csv")) {
                rows.write().option("header", true).option("escape", "\"").csv(draft.toString());
            } else {
                rows.write().parquet(draft.toString());
            }
            files.create(new Path(draft, "_NESTWORK")).close();
            boolean replaces = files.exists(folder);
            if ((replaces && !files.rename(folder, earlier)) || !files.rename(draft, folder)) {
                throw new IOException("Cannot move the result to " + output
                        + (files.exists(earlier) ? "; the earlier one is now " + earlier : ""));
            }
            files.delete(earlier, true);
        } finally {
            files.delete(draft, true);
        }
    }
}
