package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.nestwork.Backend;
import org.nestwork.Method;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.io.LevelTable;
import org.nestwork.planted.Family;

/** The measurements behind each target. Both sides of a ratio come from one run of the command. */
final class SpeedSections {
    private static final Children.Plan ONCE = new Children.Plan(0, 1, 0);
    private static final int SMALL_NODES = 540;

    private final Children children;
    private final Path data;
    private final boolean small;
    private final Workload headline;
    private final Children.Plan warm;
    private final Children.Plan few;

    SpeedSections(Path folder, Path data, boolean small) throws IOException {
        this.children = new Children(folder);
        this.data = data;
        this.small = small;
        headline = Workload.symmetric("Headline", small ? SMALL_NODES : Family.SYMMETRIC.defaultNodeCount(), folder);
        warm = small ? ONCE : new Children.Plan(3, 7, 0);
        few = small ? ONCE : new Children.Plan(1, 3, 0);
    }

    void headline(SpeedReport report) throws IOException {
        Timing leiden = leiden(report, headline, small ? ONCE : new Children.Plan(1, 7, 0));
        javaLeiden(report, headline, warm);
        Timing eigsh = report.detail(headline, "SciPy `eigsh`", children.python("eigsh.py", headline, few));
        Timing paper = backEnds(report, Method.PAPER);
        Timing refined = backEnds(report, Method.REFINED);
        Timing corrected = backEnds(report, Method.DEGREE_CORRECTED);
        report.time("Headline, `paper`, native / igraph Leiden", paper, leiden, 1);
        report.time("Headline, `refined`, native / igraph Leiden", refined, leiden, 1.5);
        report.time("Headline, `degree-corrected` / `paper`, both native", corrected, paper, 4);
        report.time("Sparse eigen stage, count unknown / `eigsh`", paper.stage("Eigenvectors"), eigsh, 0.6);
    }

    /** Returns the native timing. */
    private Timing backEnds(SpeedReport report, Method method) throws IOException {
        Timing onNative = ours(report, headline, warm, method, Backend.NATIVE);
        Timing onJava = ours(report, headline, warm, method, Backend.JAVA);
        Timing onAuto = ours(report, headline, warm, method, Backend.AUTO);
        report.time("Headline, `" + method + "`, java / native", onJava, onNative, 2);
        report.time(
                "Headline, `" + method + "`, auto / the faster",
                onAuto,
                onNative.seconds() < onJava.seconds() ? onNative : onJava,
                1.1);
        return onNative;
    }

    void process(SpeedReport report) throws IOException {
        Timing ours = detectProcess(report, headline, few);
        Timing peer =
                report.detail(headline, "Python process with Leiden", children.leidenProcess(headline.file(), few));
        report.time("Whole `detect` process / Python process with Leiden", ours, peer, 2);
    }

    void nested(SpeedReport report) throws IOException {
        for (Network network : small ? List.of(Network.FOOTBALL) : List.of(Network.LASTFM, Network.EU_CORE)) {
            Graph graph = network.read(data);
            Workload work = Workload.real(
                    network.toString(), graph, List.of(network.knownGroups(data, graph)), children.folder());
            Timing ours = ours(report, work, warm, Method.REFINED, Backend.AUTO);
            leiden(report, work, warm);
            javaLeiden(report, work, warm);
            Timing peer = children.python("nested.py", work, new Children.Plan(0, 1, small ? 1 : 40));
            report.time(
                    network + ", `refined` / nested block model",
                    ours,
                    report.detail(work, "graph-tool nested block model", peer),
                    0.05);
        }
    }

    void dblp(SpeedReport report) throws IOException {
        Network network = small ? Network.FOOTBALL : Network.DBLP;
        Workload work = Workload.real(network.toString(), network.read(data), List.of(), children.folder());
        report.time(
                network + ", `refined` / igraph Leiden",
                ours(report, work, ONCE, Method.REFINED, Backend.AUTO),
                leiden(report, work, ONCE),
                10);
        javaLeiden(report, work, ONCE);
    }

    void tenfold(SpeedReport report) throws IOException {
        Workload large = Workload.symmetric(
                "Ten times the edges", (small ? 2 : 10) * headline.graph().nodeCount(), children.folder());
        Timing base = children.java(headline, warm, Method.REFINED.name(), Backend.AUTO.name());
        report.time(
                "Ten times the edges / headline, time",
                ours(report, large, few, Method.REFINED, Backend.AUTO),
                base,
                14);
        Timing baseProcess = detect(headline.file(), new Children.Plan(1, 1, 0));
        report.memory("Ten times the edges / headline, memory", detectProcess(report, large, ONCE), baseProcess, 10);
    }

    void huge(SpeedReport report) throws IOException {
        Path edges = children.folder().resolve("huge.txt");
        Path truth = children.folder().resolve("truth.csv");
        children.nestwork(
                ONCE,
                "generate",
                "symmetric",
                "--nodes",
                small ? SMALL_NODES : 2_000_000,
                "--degree",
                Family.DEFAULT_DEGREE,
                "--snr",
                Workload.SNR,
                "-o",
                edges,
                "--truth",
                truth);
        Timing ours = detect(edges, ONCE);
        LevelTable found = LevelTable.read(output());
        List<Partition> planted = LevelTable.read(truth).levelsInOrderOf(found.labels());
        report.detail(
                "50 million edges: `detect` process",
                ours,
                Table.format("recall %.3f", Scores.of(found.levels(), planted).recall()),
                found.levels());
        report.memory("50 million edges, memory / 4 GiB", ours, Timing.of(Double.NaN, false, 4096), 1);
        report.levels("50 million edges, levels / planted", Measures.counts(found.levels()), Measures.counts(planted));
    }

    private Timing ours(SpeedReport report, Workload work, Children.Plan plan, Method method, Backend backend)
            throws IOException {
        return report.detail(
                work, "`" + method + "`, " + backend, children.java(work, plan, method.name(), backend.name()));
    }

    private Timing leiden(SpeedReport report, Workload work, Children.Plan plan) throws IOException {
        return report.detail(work, "igraph Leiden", children.python("leiden.py", work, plan));
    }

    private void javaLeiden(SpeedReport report, Workload work, Children.Plan plan) throws IOException {
        report.detail(work, "Java Leiden", children.java(work, plan, TimedCalls.LEIDEN));
    }

    private Timing detectProcess(SpeedReport report, Workload work, Children.Plan plan) throws IOException {
        return report.detail(work, "`detect` process", detect(work.file(), plan));
    }

    private Timing detect(Path file, Children.Plan plan) throws IOException {
        return children.nestwork(plan, "detect", file, "-o", output());
    }

    private Path output() {
        return children.folder().resolve("out.csv");
    }
}
