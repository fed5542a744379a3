package org.nestwork.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.HierarchyDetector;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.samples.Lattices;
import org.nestwork.samples.Lfr;

/** On two executor processes. */
class SparkDetectorTest {
    private static final SparkDetector DETECTOR = SparkDetector.create();
    private static SparkSession session;

    @BeforeAll
    static void start() {
        // Many clusters set it.
        System.setProperty("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
        session = Sessions.open("local-cluster[2,1,1024]");
    }

    @AfterAll
    static void stop() {
        session.stop();
    }

    private static Dataset<Row> edges(Graph graph, String prefix) {
        List<Row> rows = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            rows.add(RowFactory.create(prefix + node, prefix + node, 1.0));
            for (int i = 0; i < graph.degree(node) && graph.neighbor(node, i) < node; i++) {
                rows.add(RowFactory.create(prefix + node, prefix + graph.neighbor(node, i), 1.0 + (node + i) % 3));
            }
        }
        return session.createDataFrame(
                JavaSparkContext.fromSparkContext(session.sparkContext()).parallelize(rows, 3),
                StructType.fromDDL("src string, dst string, w double"));
    }

    private static Partition groups(Dataset<Row> nodes, String column) {
        return Partition.of(nodes.collectAsList().stream()
                .sorted(Comparator.comparingInt(
                        row -> Integer.parseInt(row.getAs("node").toString().replace("n", ""))))
                .mapToInt(row -> row.<Integer>getAs(column))
                .toArray());
    }

    private static SparkDetector sharding(Graph graph) {
        return DETECTOR.withLocalLimit(graph.edgeCount() / 3);
    }

    @Test
    void aGraphThatFitsGivesWhatOneProcessGives() {
        Graph graph = new Lfr(1000, 10, 50, 10, 50, 0.4).generate(1).graph();
        Level main = HierarchyDetector.create().detect(graph).mainLevel();
        SparkResult result =
                DETECTOR.detect(edges(graph, "").selectExpr("cast(src as long) src", "cast(dst as int) dst"));
        assertThat(groups(result.nodes(), "group")).isEqualTo(main.partition());
        assertThat(result.nodes().schema().apply("node").dataType()).isEqualTo(DataTypes.LongType);
        assertThat(result.levels().where("main").first().<Double>getAs("support"))
                .isEqualTo(main.support());
    }

    @Test
    void shardsFindSmallGroupsWhateverThePartitionsAndALostExecutor() {
        PlantedGraph planted = new Lfr(8000, 15, 50, 10, 50, 0.1).generate(1);
        Dataset<Row> edges = edges(planted.graph(), "n");
        SparkDetector detector = sharding(planted.graph()).withWeights("w");
        Partition found = groups(detector.detect(edges).nodes(), "group");
        assertThat(Scores.ami(found, planted.levels().getFirst())).isGreaterThan(0.97);

        AtomicInteger jobs = new AtomicInteger();
        AtomicInteger killed = new AtomicInteger();
        session.sparkContext().addSparkListener(new SparkListener() {
            @Override
            public void onJobEnd(SparkListenerJobEnd end) {
                if (jobs.incrementAndGet() == 6) {
                    ProcessHandle.current()
                            .children()
                            .filter(child -> child.info().command().orElse("").endsWith("java"))
                            .limit(1)
                            .filter(ProcessHandle::destroyForcibly)
                            .forEach(unused -> killed.incrementAndGet());
                }
            }
        });
        assertThat(groups(detector.detect(edges.repartition(7)).nodes(), "group"))
                .isEqualTo(found);
        assertThat(killed).hasValue(1);
        assertThat(jobs).hasValueLessThan(40);
        assertThat(session.sparkContext().getPersistentRDDs().size()).isZero();
    }

    @Test
    void shardsFindFaintLevels() {
        PlantedGraph planted = Family.SYMMETRIC.model(3600, 40, 6, 3, 3).generate(1);
        SparkResult result = sharding(planted.graph()).detect(edges(planted.graph(), ""));
        assertThat(result.levels().collectAsList()).map(row -> row.getInt(1)).containsExactly(9, 3);
        Partition finest = groups(result.nodes(), "level_1");
        assertThat(Scores.ami(finest, planted.levels().getFirst())).isGreaterThan(0.95);
        assertThat(result.levels().first().getDouble(3))
                .isCloseTo(Affinity.of(planted.graph(), finest).modularity(), within(1e-9));
    }

    @Test
    void aRandomGraphOnShardsIsOneGroup() {
        Graph graph = Family.FLAT.model(2000, 20, 0, 2).generate(1).graph();
        assertThat(groups(sharding(graph).detect(edges(graph, "")).nodes(), "group")
                        .groupCount())
                .isOne();
    }

    @Test
    void eachKeyHasItsOwnHierarchy() {
        PlantedGraph five = Lattices.ringOfCliques(5, 6);
        PlantedGraph eight = Lattices.ringOfCliques(8, 6);
        Dataset<Row> edges = edges(five.graph(), "")
                .selectExpr("*", "'a' tenant")
                .union(edges(eight.graph(), "").selectExpr("*", "null tenant"));
        Dataset<Row> nodes = DETECTOR.withKey("tenant").detect(edges).nodes();
        assertThat(groups(nodes.where("tenant = 'a'"), "group"))
                .isEqualTo(five.levels().getFirst());
        assertThat(groups(nodes.where("tenant is null"), "group"))
                .isEqualTo(eight.levels().getFirst());
        assertThatThrownBy(() -> DETECTOR.withKey("tenant").withLocalLimit(150).detect(edges))
                .hasMessageContaining("by 1 key");
    }

    @Test
    void faultsAreNamedAndCounted() {
        Dataset<Row> bad = session.sql(
                "select * from values (1, 2, 1.0), (null, 2, -1.0), (3, null, double('nan')), (3, 4, null) as t(src, dst, w)");
        assertThatThrownBy(() -> DETECTOR.detect(bad)).hasMessageContaining("null in 2 rows");
        assertThatThrownBy(() -> DETECTOR.withWeights("w").detect(bad.na().fill(9, new String[] {"src", "dst"})))
                .hasMessageContaining("in 3 rows of 'w'");
        assertThatThrownBy(() -> DETECTOR.withColumns("from", "dst").detect(bad))
                .hasMessageContaining("No column is named 'from'");
        assertThatThrownBy(() -> SparkMain.options(List.of("detect", "in", "-o", "out", "--cut", "3")))
                .hasMessageContaining("--cut is not an option");
    }

    @Test
    void theCommandReadsPartsAndReplacesOnlyItsOwnOutput(@TempDir Path folder) throws IOException {
        PlantedGraph ring = Lattices.ringOfCliques(6, 5);
        String parts = folder.resolve("parts").toString();
        edges(ring.graph(), "n").write().option("header", true).csv(parts);
        String output = folder.resolve("groups.csv").toString();
        for (int run = 0; run < 2; run++) {
            SparkMain.run(session, DETECTOR, SparkMain.options(List.of("detect", parts, "-o", output)));
        }
        Dataset<Row> written = session.read()
                .option("header", true)
                .option("inferSchema", true)
                .csv(output);
        assertThat(written.columns()).containsExactly("node", "group", "level_1");
        assertThat(groups(written, "group")).isEqualTo(ring.levels().getFirst());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("parts", "groups.csv");
        assertThatThrownBy(() -> new OutputFolder(session, parts)).hasMessageContaining("is no earlier result");
    }

    @Test
    void shardsTakeDirectionsAndSigns() {
        PlantedGraph ring = Lattices.ringOfCliques(40, 8);
        Dataset<Row> edges =
                edges(ring.graph(), "").selectExpr("src", "dst", "if(floor(src / 8.0) = floor(dst / 8.0), w, -w) w");
        SparkResult result = sharding(ring.graph())
                .withWeights("w")
                .withSigns(true)
                .withDirections(true)
                .detect(edges);
        assertThat(groups(result.nodes(), "group")).isEqualTo(ring.levels().getFirst());
        Graph.Builder same = Graph.builder().directed().signed();
        ring.graph().labels().forEach(same::addNode);
        edges.collectAsList().forEach(row -> same.addEdge(row.getString(0), row.getString(1), row.getDouble(2)));
        assertThat(result.levels().where("main").first().getDouble(3))
                .isCloseTo(Affinity.of(same.build(), ring.levels().getFirst()).modularity(), within(1e-6));
    }

    private static SparkResult read(Path path) throws IOException {
        return InputFiles.detect(session, DETECTOR, path.toString(), List.of(), false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cp1251", "quoted_newline", "multiline_id", "padded_ids"})
    void textIsReadAsInOneProcessOrRefused(String name, @TempDir Path folder) throws IOException {
        Path file = Path.of("../shared/data/hard-cases", name + ".csv")
                .toAbsolutePath()
                .normalize();
        assumeTrue(Files.exists(file), "Skipped: there is no " + file);
        List<String> nodes = GraphReader.create().load(file).labels();
        assertThat(read(file).nodes().collectAsList())
                .map(row -> row.getString(0))
                .containsExactlyInAnyOrderElementsOf(nodes);
        // A folder of parts is read by the executors.
        Files.copy(file, folder.resolve("part-0.csv"));
        Files.copy(file, folder.resolve("part-1.csv"));
        if (name.equals("padded_ids")) {
            assertThat(read(folder).nodes().collectAsList())
                    .map(row -> row.getString(0))
                    .containsExactlyInAnyOrderElementsOf(nodes);
        } else {
            assertThatThrownBy(() -> read(folder))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(name.equals("cp1251") ? "not UTF-8" : "leaves a quote open");
        }
    }

    @Test
    void theCommandTakesAKeyFromText(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("days.csv"), "source,target,day\na,b,1\nb,c,1\na,b,2\n");
        assertThat(InputFiles.detect(
                                session, DETECTOR.withKey("day"), file.toString(), List.of("source", "target"), false)
                        .nodes()
                        .select("day", "node")
                        .collectAsList())
                .map(Row::mkString)
                .containsExactlyInAnyOrder("1a", "1b", "1c", "2a", "2b");
    }

    /** Renames an output folder as an object store does, by copying and then deleting, and fails after so many of those steps. */
    public static final class CopyingStore extends RawLocalFileSystem {
        int stepsLeft;

        @Override
        public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to) throws IOException {
            if (!exists(new org.apache.hadoop.fs.Path(from, "_NESTWORK"))) {
                return super.rename(from, to);
            }
            mkdirs(to);
            for (boolean deletes : new boolean[] {false, true}) {
                for (File file : pathToFile(from).listFiles()) {
                    if (stepsLeft-- <= 0) {
                        throw new IOException("The store is gone");
                    } else if (deletes) {
                        Files.delete(file.toPath());
                    } else {
                        Files.copy(file.toPath(), pathToFile(to).toPath().resolve(file.getName()));
                    }
                }
            }
            return delete(from, true);
        }
    }

    @Test
    void aFailedRenameLeavesTheEarlierOutputWhole(@TempDir Path folder) throws IOException {
        Path output = folder.resolve("groups.csv");
        new OutputFolder(session, output.toString())
                .write(session.range(5).coalesce(1).toDF());
        String[] earlier = output.toFile().list();
        try (CopyingStore store = new CopyingStore()) {
            store.initialize(folder.toUri(), session.sparkContext().hadoopConfiguration());
            for (int phase = 0; phase < 4; phase++) {
                store.stepsLeft = phase * earlier.length + 2;
                assertThatThrownBy(() -> new OutputFolder(store, output.toString())
                                .write(session.range(9).coalesce(1).toDF()))
                        .hasMessageContaining("as it was");
                assertThat(output.toFile().list()).containsExactlyInAnyOrder(earlier);
                assertThat(session.read()
                                .option("header", true)
                                .csv(output.toString())
                                .count())
                        .isEqualTo(5);
            }
        }
        assertThat(folder.toFile().list()).containsExactly("groups.csv");
    }
}
