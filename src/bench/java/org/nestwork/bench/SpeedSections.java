package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nestwork.Backend;
import org.nestwork.HierarchyDetector;
import org.nestwork.Method;
import org.nestwork.bench.Children.Plan;
import org.nestwork.bench.SpeedReport.Race;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;
import org.nestwork.io.LevelTable;
import org.nestwork.planted.Family;
import org.nestwork.planted.PlantedGraph;
import org.nestwork.samples.Edges;
import org.nestwork.samples.Flows;
import org.nestwork.samples.Modules;
import org.nestwork.samples.PointSets;

/** The measurements of each section. Both sides of a ratio come from one run of the command, on the same plan. */
record SpeedSections(Children children, SpeedReport report, Path data, boolean small) {
    private static final Plan ONCE = new Plan(0, 1, 0);
    private static final Plan MANY = new Plan(3, 7, 0);
    private static final Plan SOME = new Plan(2, 5, 0);
    private static final Plan FEW = new Plan(1, 3, 0);

    /** For calls of several seconds, which warm up within the first and vary little. */
    private static final Plan FEWEST = new Plan(1, 2, 0);

    private static final int SMALL_NODES = 540;
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final List<String> PEERS = List.of("plm", "leiden");

    private static final List<Network> REAL = List.of(
            Network.COAUTHORS,
            Network.AMAZON,
            Network.inCorpus("debian-packages", false),
            Network.inCorpus("wordnet", false),
            Network.inCorpus("metamath-proofs", false),
            Network.inCorpus("fashion-mnist-knn", false),
            Network.NORTHWESTERN,
            Network.DBLP);

    void real() throws IOException {
        List<Race> races = new ArrayList<>();
        for (Network network : small ? List.of(Network.KARATE, Network.WORDS) : REAL) {
            races.add(race(unlabelled(network), SOME));
        }
        report.geometricMean("**Geometric mean of the real graphs**", races);
    }

    void threads() throws IOException {
        Workload work = unlabelled(small ? Network.FOOTBALL : Network.DBLP);
        report.ratio(work.title() + ": one thread / two", onThreads(work, 1), onThreads(work, 2));
    }

    void headline() throws IOException {
        race(planted("Headline", 1), MANY);
    }

    void tenfold() throws IOException {
        race(planted("Headline × 10", small ? 2 : 10), FEWEST);
    }

    void published() throws IOException {
        Workload work = planted("Headline", 1);
        Timing paper = ours(work, MANY, Method.PAPER, Backend.NATIVE);
        Timing eigsh = report.detail(work, "SciPy `eigsh`", children.python("eigsh.py", work, scaled(MANY)));
        Timing corrected = ours(work, SOME, Method.DEGREE_CORRECTED, Backend.NATIVE);
        report.ratio("Headline: eigen stage of `paper` / `eigsh`", paper.stage("Eigenvectors"), eigsh);
        report.ratio("Headline: `degree-corrected` / `paper`", corrected, paper);
    }

    /** Timed in this process, since the children's files have no directions or signs. */
    void kinds() throws IOException {
        int nodes = small ? SMALL_NODES : 20_000;
        Graph cycle = Flows.cycle(nodes, 40, 4, 0.1, 1).graph();
        Graph factions = Flows.factions(nodes, 30, 4, 0.1, 1).graph();
        Graph headline = Family.SYMMETRIC
                .model(nodes / 27 * 27, Family.DEFAULT_DEGREE, Workload.SNR)
                .generate(1)
                .graph();
        for (Network network :
                small ? List.of(Network.FLY) : List.of(Network.WIKISPEEDIA, Network.MIGRATION, Network.FLY)) {
            report.ratio(
                    network + ": directed / undirected", here(network.readDirected(data)), here(network.read(data)));
        }
        report.ratio(
                "Headline: random directions / none",
                here(Flows.marked(headline, Graph.builder().directed(), 1)),
                here(headline));
        report.ratio(
                "Headline: random signs / none",
                here(Flows.marked(headline, Graph.builder().signed(), -1)),
                here(headline));
        report.ratio(
                "Cycle of 4 / its bare edges, which have no groups",
                here(cycle),
                here(Edges.of(cycle).toGraph(nodes)));
        report.ratio(
                "4 groups in the signs / their bare edges, which have none",
                here(factions),
                here(Edges.of(factions).toGraph(nodes)));
    }

    private Timing here(Graph graph) {
        List<Double> seconds = new ArrayList<>();
        for (int call = 0; call < (small ? 2 : 10); call++) {
            long start = System.nanoTime();
            HierarchyDetector.create().detect(graph);
            seconds.add((System.nanoTime() - start) / 1e9);
        }
        return Timing.of(Timing.median(seconds.subList(seconds.size() / 2, seconds.size())), false, Double.NaN);
    }

    void process() throws IOException {
        Workload work = unlabelled(small ? Network.FOOTBALL : Network.DBLP);
        Timing peer = peerProcess(work, scaled(FEW));
        report.ratio(
                work.title() + ": `detect` process / Python process",
                report.detail(work, "`detect` process", detect(work.file(), scaled(FEW))),
                peer);
    }

    private Timing peerProcess(Workload work, Plan plan) throws IOException {
        Timing peer = Timing.MISSING;
        for (String program : PEERS) {
            peer = peer.orFaster(report.detail(
                    work,
                    "Python process, " + program,
                    children.pythonProcess("process.py", plan, work.file(), output(), program)));
        }
        return peer;
    }

    void points() throws IOException {
        Features table = GraphReader.create()
                .loadPoints(data.resolve("corpus/" + (small ? "segment" : "fashion-mnist") + "-knn.features.tsv.gz"));
        int width = table.columnCount();
        float[] values = new float[table.rowCount() * width];
        for (int at = 0; at < values.length; at++) {
            values[at] = table.value(at / width, at % width);
        }
        NeighborRace race = new NeighborRace(children, report);
        Timing faiss = race.run("Fashion-MNIST", values, width);
        report.ratio(
                "Fashion-MNIST: `detect --points` process / Faiss",
                children.nestwork(scaled(FEW), "detect", "--points", race.file(), "-o", output()),
                faiss);
    }

    void million() throws IOException {
        new NeighborRace(children, report)
                .run("A million points", PointSets.embeddings(small ? SMALL_NODES : 1_000_000, 128, 200, 1), 128);
    }

    void nested() throws IOException {
        for (Network network : small ? List.of(Network.FOOTBALL) : List.of(Network.LASTFM, Network.EU_CORE)) {
            Graph graph = network.read(data);
            Workload work = Workload.real(
                    network.toString(), graph, List.of(network.knownGroups(data, graph)), children.folder());
            Timing peer = children.python("nested.py", work, new Plan(0, 1, small ? 1 : 40));
            report.ratio(
                    network + ": one call of `refined` / nested block model",
                    ours(work, ONCE, Method.REFINED, Backend.AUTO),
                    report.detail(work, "graph-tool nested block model", peer));
        }
    }

    void clustered() throws IOException {
        // The first call builds the launcher.
        children.nestwork(ONCE, "--version");
        for (int nodes : small ? List.of(SMALL_NODES) : List.of(432_000, 1_250_000, 4_320_000)) {
            clustered(nodes);
        }
    }

    private void clustered(int nodes) throws IOException {
        PlantedGraph planted = Modules.generate(nodes, 1);
        Workload work = Workload.real(
                Table.format("Small groups, %.1f million edges", planted.graph().edgeCount() / 1e6),
                planted.graph(),
                planted.levels(),
                children.folder());
        Timing peer = peerProcess(work, ONCE);
        Timing ours = children.nestwork(ONCE, "detect", work.file(), "--level", "main", "-o", output());
        Files.delete(work.file());
        LevelTable found = LevelTable.read(output());
        Partition truth = Measures.restricted(
                work.known().getFirst(),
                found.labels().stream().mapToInt(Integer::parseInt).toArray());
        report.clustered(work.title(), ours, peer, found.levels().getFirst(), truth);
    }

    /** The graph never enters this process, which would otherwise compete for the memory. */
    void symmetric(int fullNodes) throws IOException {
        int nodes = small ? SMALL_NODES : fullNodes;
        Path edges = children.folder().resolve("large.txt");
        Path truth = children.folder().resolve("truth.csv");
        children.nestwork(
                ONCE,
                "generate",
                "symmetric",
                "--nodes",
                nodes,
                "--degree",
                Family.DEFAULT_DEGREE,
                "--snr",
                Workload.SNR,
                "-o",
                edges,
                "--truth",
                truth);
        large("Symmetric", edges, Math.round(nodes / 2.0 * Family.DEFAULT_DEGREE), LevelTable.read(truth));
    }

    private Timing large(String title, Path file, long edges, LevelTable planted) throws IOException {
        Timing ours = detect(file, ONCE);
        Files.delete(file);
        LevelTable found = LevelTable.read(output());
        report.large(
                title + Table.format(", %.0f million edges", edges / 1e6),
                edges,
                ours,
                found.levels(),
                planted.levelsInOrderOf(found.labels()));
        return ours;
    }

    private Race race(Workload work, Plan plan) throws IOException {
        Timing onNative = ours(work, plan, Method.REFINED, Backend.NATIVE);
        Timing peer = Timing.MISSING;
        for (String program : PEERS) {
            peer = peer.orFaster(report.detail(
                    work, "NetworKit " + program, children.python("parallel.py", work, scaled(plan), program)));
        }
        Race race = new Race(onNative, ours(work, plan, Method.REFINED, Backend.JAVA), peer);
        report.race(work, race);
        return race;
    }

    private Timing ours(Workload work, Plan plan, Method method, Backend backend) throws IOException {
        return report.detail(work, "`" + method + "`, " + backend, timed(work, plan, method, backend, CORES));
    }

    private Timing onThreads(Workload work, int threads) throws IOException {
        return report.detail(
                work,
                "`refined`, native, `--threads " + threads + "`",
                timed(work, FEWEST, Method.REFINED, Backend.NATIVE, threads));
    }

    private Timing timed(Workload work, Plan plan, Method method, Backend backend, int threads) throws IOException {
        return children.java(work, scaled(plan), method.name(), backend.name(), String.valueOf(threads));
    }

    private Plan scaled(Plan plan) {
        return small ? ONCE : plan;
    }

    private Workload planted(String title, int times) throws IOException {
        int nodes = small ? SMALL_NODES : Family.SYMMETRIC.defaultNodeCount();
        return Workload.symmetric(title, times * nodes, children.folder());
    }

    private Workload unlabelled(Network network) throws IOException {
        return Workload.real(network.toString(), network.read(data), List.of(), children.folder());
    }

    private Timing detect(Path file, Plan plan) throws IOException {
        return children.nestwork(plan, "detect", file, "-o", output());
    }

    private Path output() {
        return children.folder().resolve("out.csv");
    }
}
