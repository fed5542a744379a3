package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.nestwork.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "accuracy",
        description = "Prints the tables of docs/accuracy.md and docs/data, and rewrites them there.")
final class AccuracyCommand implements Callable<Integer> {
    enum Section {
        REAL,
        SUPPORT,
        SOURCES,
        TABLES,
        LOOSE,
        RERUNS,
        SHAPELESS,
        UNLABELLED,
        CONTINUA,
        HUBS,
        SHAPES,
        LFR,
        KINDS,
        PLANTED,
        NULL,
        WEIGHTS,
        CALIBRATION,
        PLACEMENT,
        PUBLISHED;

        boolean needsData() {
            return this == REAL
                    || this == SUPPORT
                    || this == SOURCES
                    || this == TABLES
                    || this == LOOSE
                    || this == RERUNS
                    || this == UNLABELLED
                    || this == HUBS
                    || this == KINDS
                    || this == PLACEMENT
                    || this == PUBLISHED;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Parameters(paramLabel = "SECTION", description = "Any of ${COMPLETION-CANDIDATES}. The default is all.")
    List<Section> sections = new ArrayList<>();

    @Option(names = "--method", paramLabel = "M", description = "Tests M in place of refined, and only prints.")
    Method method = Method.REFINED;

    @Option(names = "--runs", paramLabel = "N", description = "Makes at most N runs for a figure, and only prints.")
    int limit = Integer.MAX_VALUE;

    @Option(names = "--data", paramLabel = "FOLDER", description = "The data folder. Default: ${DEFAULT-VALUE}")
    Path data = Network.DEFAULT_FOLDER;

    @Override
    public Integer call() throws IOException {
        List<Section> chosen = sections.isEmpty() ? List.of(Section.values()) : sections;
        if (limit < 1) {
            throw new IllegalArgumentException("--runs needs at least 1, not " + limit);
        }
        for (Section section : chosen) {
            if (section.needsData() && !Files.isDirectory(data.resolve("networks"))) {
                throw new IOException("The section " + section + " needs the data folder, but " + data
                        + " has no folder named networks; --data names another");
            }
        }
        Trials trials = new Trials(method, limit);
        PlantedRuns runs = new PlantedRuns(trials);
        for (Section section : chosen) {
            measure(section, trials, runs);
        }
        return ExitCode.OK;
    }

    private void measure(Section section, Trials trials, PlantedRuns runs) throws IOException {
        switch (section) {
            case REAL -> {
                LabelledTables tables = new LabelledTables(trials, new Peers(), data);
                publish("labelled", tables.summary());
                store("labelled", tables.rows());
            }
            case SUPPORT -> {
                SupportTables tables = new SupportTables(trials, data);
                publish("support", tables.summary());
                store("support", tables.rows());
            }
            case SOURCES -> {
                SourceTables tables = new SourceTables(trials, new Peers(), data);
                publish("sources", tables.summary());
                store("sources", tables.rows());
            }
            case TABLES -> {
                PointTables tables = new PointTables(trials, data);
                publish("tables", tables.summary());
                store("tables", tables.rows());
            }
            case LOOSE -> publish("loose", new LooseTable(trials, data).table());
            case RERUNS -> publish("reruns", new SourceSupportTable(trials, data).table());
            case SHAPELESS -> store("shapeless", new NullTables(trials).sources());
            case UNLABELLED -> store("unlabelled", new UnlabelledTable(trials, data).table());
            case CONTINUA -> {
                store("continua", new ContinuumTables(trials).continua());
                store("clouds", new ContinuumTables(trials).separatedClouds());
            }
            case HUBS -> store("hubs", new HubTable(trials, data).table());
            case SHAPES -> {
                store("uneven", new ShapeTables(trials).unevenTrees());
                store("rings", new ShapeTables(trials).rings());
            }
            case LFR -> store("lfr", new LfrTable(trials, new Peers()).table());
            case KINDS -> {
                KindTables tables = new KindTables(trials, data);
                store("kinds", tables.planted());
                store("directed", tables.real());
                store("random-kinds", tables.random());
            }
            case PLANTED -> {
                publish("planted", new PlantedTables(trials, runs).recall());
                store("counts", new PlantedTables(trials, runs).exactCounts());
            }
            case NULL -> {
                store("random", new NullTables(trials).randomGraphs());
                store("flat", new NullTables(trials).flatGraphs());
            }
            case WEIGHTS -> store("weights", new WeightTable(trials).table());
            case CALIBRATION -> store("calibration", new CalibrationTable(trials, runs).table());
            case PLACEMENT -> store("placement", new PlacementTable(trials, data).table());
            case PUBLISHED -> store("published", new PublishedTable(trials, data).table());
        }
    }

    private void publish(String name, Table table) throws IOException {
        System.out.println(table);
        if (isFull()) {
            new MarkedPage(Bench.ROOT.resolve("docs/accuracy.md")).replace(name, table);
        }
    }

    private void store(String name, Table table) throws IOException {
        System.out.println(table);
        if (isFull()) {
            new DataFile(name).replace(table);
        }
    }

    /** The docs describe full runs of the default method, so no other figures go into them. */
    private boolean isFull() {
        return method == Method.REFINED && limit == Integer.MAX_VALUE;
    }
}
