package org.nestwork.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.spark.graphx.Edge;
import org.apache.spark.graphx.lib.LabelPropagation;
import org.apache.spark.rdd.RDD;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.io.LevelTable;
import scala.Tuple2;
import scala.reflect.ClassTag;

/** Races Nestwork and GraphX's label propagation on an edge list of numbers between spaces, on two executor processes. */
public final class SparkBench {
    private static final int STEPS = 10;

    private SparkBench() {}

    /** Takes EDGES LOCAL_LIMIT, and then any of nestwork, graphx and a CSV of planted levels. */
    public static void main(String[] args) throws IOException {
        if (args.length < 3) {
            System.err.println("Usage: bench spark EDGES LOCAL_LIMIT [nestwork] [graphx] [TRUTH.csv]");
            System.exit(2);
        }
        List<String> asked = List.of(args).subList(2, args.length);
        try (SparkSession session = Sessions.open("local-cluster[2,1,1024]")) {
            Costs costs = new Costs();
            session.sparkContext().addSparkListener(costs);
            if (asked.contains("nestwork")) {
                costs.start();
                SparkResult result = InputFiles.detect(
                        session,
                        SparkDetector.create().withLocalLimit(Long.parseLong(args[1])),
                        args[0],
                        List.of(),
                        false);
                System.out.println(
                        "Nestwork: " + costs + "; peaks of the driver and the executors " + peaks() + " MiB");
                result.levels().show();
                for (String truth :
                        asked.stream().filter(word -> word.endsWith(".csv")).toList()) {
                    score(result, LevelTable.read(Path.of(truth)));
                }
            }
            if (asked.contains("graphx")) {
                propagate(
                        session.read()
                                .option("sep", " ")
                                .schema("src long, dst long")
                                .csv(args[0]),
                        costs);
            }
        }
        System.exit(0);
    }

    private static List<Long> peaks() throws IOException {
        List<Long> peaks = new ArrayList<>();
        for (ProcessHandle process : Stream.concat(
                        Stream.of(ProcessHandle.current()),
                        ProcessHandle.current().children())
                .toList()) {
            Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .forEach(line -> peaks.add(Long.parseLong(line.replaceAll("\\D", "")) >> 10));
        }
        return peaks;
    }

    /** Nodes that the truth does not list are not scored. */
    private static void score(SparkResult result, LevelTable truth) {
        Map<String, Integer> places = new HashMap<>();
        truth.labels().forEach(label -> places.put(label, places.size()));
        int[][] found = new int[result.nodes().columns().length - 1][places.size()];
        result.nodes().toLocalIterator().forEachRemaining(row -> {
            for (int column = 0; column < found.length && places.containsKey(row.getString(0)); column++) {
                found[column][places.getOrDefault(row.getString(0), 0)] = row.getInt(column + 1);
            }
        });
        List<Partition> columns = Arrays.stream(found).map(Partition::of).toList();
        System.out.printf(
                Locale.ROOT,
                "Main level's AMI %.3f, recall %.3f%n",
                Scores.ami(columns.getFirst(), truth.levels().getFirst()),
                Scores.of(columns.subList(1, columns.size()), truth.levels()).recall());
    }

    private static void propagate(Dataset<Row> edges, Costs costs) {
        costs.start();
        ClassTag<Integer> tag = ClassTag.apply(Integer.class);
        RDD<Edge<Integer>> arcs = edges.javaRDD()
                .repartition(8)
                .map(row -> new Edge<>(row.getLong(0), row.getLong(1), 1))
                .rdd();
        List<Tuple2<Object, Object>> found = LabelPropagation.run(
                        org.apache.spark.graphx.Graph.fromEdges(
                                arcs, 1, StorageLevel.MEMORY_AND_DISK(), StorageLevel.MEMORY_AND_DISK(), tag, tag),
                        STEPS,
                        tag)
                .vertices()
                .toJavaRDD()
                .collect();
        System.out.println("GraphX: " + costs);
        Map<Object, Integer> numbers = new HashMap<>();
        Graph.Builder graph = Graph.builder();
        found.forEach(node -> graph.addNode(node._1().toString()));
        edges.toLocalIterator()
                .forEachRemaining(
                        row -> graph.addEdge(row.get(0).toString(), row.get(1).toString()));
        Partition groups = Partition.of(found.stream()
                .mapToInt(node -> numbers.computeIfAbsent(node._2(), unused -> numbers.size()))
                .toArray());
        System.out.println(groups.groupCount() + " groups, modularity "
                + Affinity.of(graph.build(), groups).modularity());
    }

    private static final class Costs extends SparkListener {
        private final AtomicLong jobs = new AtomicLong();
        private final AtomicLong shuffled = new AtomicLong();
        private final AtomicLong returned = new AtomicLong();
        private long since;

        void start() {
            List.of(jobs, shuffled, returned).forEach(sum -> sum.set(0));
            since = System.nanoTime();
        }

        @Override
        public void onJobEnd(SparkListenerJobEnd end) {
            jobs.incrementAndGet();
        }

        @Override
        public void onTaskEnd(SparkListenerTaskEnd end) {
            if (end.taskMetrics() != null) {
                shuffled.addAndGet(end.taskMetrics().shuffleWriteMetrics().bytesWritten());
                returned.addAndGet(end.taskMetrics().resultSize());
            }
        }

        @Override
        public String toString() {
            return Math.round((System.nanoTime() - since) / 1e9) + " s, " + jobs + " jobs, " + (shuffled.get() >> 20)
                    + " MiB shuffled, " + (returned.get() >> 20) + " MiB returned, a driver's heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MiB";
        }
    }
}
