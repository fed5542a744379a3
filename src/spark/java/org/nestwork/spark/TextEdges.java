package org.nestwork.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.FileInputFormat;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.TextInputFormat;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.nestwork.graph.Graph;
import org.nestwork.io.GraphReader;
import org.nestwork.io.text.TextInput;

/** Reads text as one process does, or refuses it. A small file is read by the driver, in any format. */
final class TextEdges {
    /** The driver reads so many bytes whatever the local limit. */
    private static final int HEAD_BYTES = 1 << 18;

    /** The shortest line of an edge. */
    private static final int BYTES_PER_EDGE = 4;

    private final SparkSession session;
    private final String input;
    private final List<String> columns;
    private final Settings settings;

    TextEdges(SparkSession session, String input, List<String> columns, Settings settings) {
        this.session = session;
        this.input = input;
        this.columns = columns;
        this.settings = settings;
    }

    private GraphReader reader() {
        GraphReader reader = GraphReader.create()
                .withWeights(settings.isWeighted())
                .withSigns(settings.signed())
                .withDirections(settings.directed());
        return columns.isEmpty() ? reader : reader.withColumns(columns.toArray(String[]::new));
    }

    /** Each value is a packed {@link Batch}. */
    JavaRDD<byte[]> batches(FileSystem files, List<FileStatus> parts) throws IOException {
        JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
        try (InputStream in = files.open(parts.getFirst().getPath())) {
            if (parts.size() == 1
                    && parts.getFirst().getLen()
                            <= Math.max(HEAD_BYTES, Math.min(1 << 24, BYTES_PER_EDGE * settings.localLimit()))) {
                List<byte[]> batches = new ArrayList<>();
                Batch.all(edgesOf(reader().load(in, input)), settings).forEachRemaining(batches::add);
                return spark.parallelize(batches, Math.max(1, batches.size()));
            }
            TextLayout layout = layout(in);
            Settings own = settings;
            return lines(parts).mapPartitions(lines -> Batch.all(layout.reader(lines, own.isWeighted()), own));
        }
    }

    /** The columns src and dst, and those that the settings name for the weights and the key. */
    Dataset<Row> keyed(FileSystem files, List<FileStatus> parts) throws IOException {
        try (InputStream in = files.open(parts.getFirst().getPath())) {
            TextLayout layout = layout(in);
            int key = IntStream.range(0, layout.width())
                    .filter(column -> settings.key()
                            .equalsIgnoreCase(
                                    column < layout.header().size()
                                            ? layout.header().get(column)
                                            : "column " + (column + 1)))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("No column is named '" + settings.key()
                            + "'; the header has " + String.join(", ", layout.header())));
            boolean isWeighted = settings.isWeighted();
            return session.createDataFrame(
                    lines(parts).mapPartitions(lines -> layout.keyed(lines, isWeighted, key)),
                    StructType.fromDDL("src string, dst string")
                            .add(isWeighted ? settings.weight() : "unused weight", DataTypes.DoubleType)
                            .add(settings.key(), DataTypes.StringType));
        }
    }

    private JavaRDD<byte[]> lines(List<FileStatus> parts) {
        JobConf job = new JobConf(session.sparkContext().hadoopConfiguration());
        FileInputFormat.setInputPaths(
                job, parts.stream().map(FileStatus::getPath).toArray(Path[]::new));
        return JavaSparkContext.fromSparkContext(session.sparkContext())
                .hadoopRDD(job, TextInputFormat.class, LongWritable.class, Text.class)
                .map(line -> line._2().copyBytes());
    }

    /** A node without edges is a self-loop. */
    private static Batch.Reader edgesOf(Graph graph) {
        Iterator<int[]> entries = IntStream.range(0, graph.nodeCount())
                .boxed()
                .flatMap(node -> IntStream.range(graph.degree(node) == 0 ? -1 : 0, graph.degree(node))
                        .filter(i -> i < 0
                                || (graph.isDirected()
                                        ? graph.outWeight(node, i) != 0
                                        : graph.neighbor(node, i) < node))
                        .mapToObj(i -> new int[] {node, i}))
                .iterator();
        return batch -> {
            if (!entries.hasNext()) {
                return false;
            }
            int[] entry = entries.next();
            int other = entry[1] < 0 ? entry[0] : graph.neighbor(entry[0], entry[1]);
            batch.add(
                    batch.idOf(graph.labels().get(entry[0])),
                    batch.idOf(graph.labels().get(other)),
                    entry[1] < 0 ? Double.MIN_NORMAL : graph.outWeight(entry[0], entry[1]));
            return true;
        };
    }

    /** The executors' way of reading must give the first lines the graph that one process gives them. */
    private TextLayout layout(InputStream raw) throws IOException {
        byte[] head;
        try (InputStream text = TextInput.of(raw, input, UTF_8)) {
            head = text.readNBytes(HEAD_BYTES);
        }
        int end = head.length;
        while (head.length == HEAD_BYTES && end > 0 && head[end - 1] != '\n' && head[end - 1] != '\r') {
            end--;
        }
        head = Arrays.copyOf(head, end);
        TextLayout layout = TextLayout.of(head, input, columns, settings.isWeighted());
        Iterator<byte[]> lines = new String(head, ISO_8859_1)
                .lines()
                .map(line -> line.getBytes(ISO_8859_1))
                .iterator();
        Graph ours = SmallGraph.gathered(Batch.all(layout.reader(lines, settings.isWeighted()), settings), settings);
        Graph expected = reader().load(new ByteArrayInputStream(head), input);
        if (!ours.equals(expected)) {
            throw layout.refusal("it is no plain edge list, and too large to be read by the driver");
        }
        return layout;
    }
}
