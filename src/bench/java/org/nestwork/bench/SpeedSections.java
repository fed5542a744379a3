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
import org.nestwork.compare.Scores;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.io.LevelTable;
import org.nestwork.planted.Family;
import org.nestwork.samples.Edges;
import org.nestwork.samples.Flows;

/** The measurements of each section. Both sides of a ratio come from one run of the command, on the same plan. */
record SpeedSections(Children children, SpeedReport report, Path data, boolean small) {
    private static final Plan ONCE = new Plan(0, 1, 0);
    private static final Plan MANY = new Plan(3, 7, 0);
    private static final Plan SOME = new Plan(2, 3, 0);
    private static final Plan FEW = new Plan(1, 3, 0);

    /** For calls of several seconds, which warm up within the first and vary little. */
    private static final Plan FEWEST = new Plan(1, 2, 0);

    private static final int SMALL_NODES = 540;
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final List<Network> REAL = List.of(
            Network.LASTFM,
            Network.ENRON,
            Network.NORTHWESTERN,
            Network.GITHUB,
            Network.AMAZON,
            Network.COAUTHORS,
            Network.MNIST);

    void real() throws IOException {
        List<Race> races = new ArrayList<>();
        for (Network network : small ? List.of(Network.KARATE, Network.WORDS) : REAL) {
            races.add(race(unlabelled(network), SOME));
        }
        report.geometricMean("**Geometric mean of the real graphs above**", races);
    }

    void dblp() throws IOException {
        Workload work = unlabelled(small ? Network.FOOTBALL : Network.DBLP);
        Race race = race(work, FEWEST);
        Timing two = CORES == 2 ? race.onNative() : onThreads(work, 2);
        report.ratio(work.title() + ": one thread / two", onThreads(work, 1), two);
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
        Workload work = planted("Headline", 1);
        report.ratio(
                "Headline: `detect` process / Python process with Leiden",
                report.detail(work, "`detect` process", detect(work.file(), scaled(FEW))),
                report.detail(work, "Python process with Leiden", children.leidenProcess(work.file(), scaled(FEW))));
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

    /** The graph never enters this process, which would otherwise compete for the memory. */
    void large(String title, int nodes) throws IOException {
        Path edges = children.folder().resolve("large.txt");
        Path truth = children.folder().resolve("truth.csv");
        children.nestwork(
                ONCE,
                "generate",
                "symmetric",
                "--nodes",
                small ? SMALL_NODES : nodes,
                "--degree",
                Family.DEFAULT_DEGREE,
                "--snr",
                Workload.SNR,
                "-o",
                edges,
                "--truth",
                truth);
        Timing ours = detect(edges, ONCE);
        Files.delete(edges);
        LevelTable found = LevelTable.read(output());
        List<Partition> planted = LevelTable.read(truth).levelsInOrderOf(found.labels());
        report.large(
                title,
                ours,
                found.levels(),
                planted,
                Scores.of(found.levels(), planted).recall());
    }

    /** The default method on both back ends, and both Leidens. */
    private Race race(Workload work, Plan plan) throws IOException {
        Race race = new Race(
                ours(work, plan, Method.REFINED, Backend.NATIVE),
                ours(work, plan, Method.REFINED, Backend.JAVA),
                report.detail(work, "igraph Leiden", children.python("leiden.py", work, scaled(plan))),
                report.detail(work, "Java Leiden", children.java(work, scaled(plan), TimedCalls.LEIDEN)));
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
