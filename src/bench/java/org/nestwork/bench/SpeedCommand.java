package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "speed", description = "Times Nestwork and its peers, and rewrites the tables of docs/performance.md.")
final class SpeedCommand implements Callable<Integer> {
    enum Section {
        REAL,
        THREADS,
        HEADLINE,
        TENFOLD,
        PUBLISHED,
        PROCESS,
        KINDS,
        UPDATES,
        NESTED,
        POINTS,
        MILLION,
        CLUSTERED,
        HUGE,
        GIANT
    }

    private static final List<Section> BY_DEFAULT = List.of(
            Section.REAL,
            Section.THREADS,
            Section.HEADLINE,
            Section.TENFOLD,
            Section.PUBLISHED,
            Section.PROCESS,
            Section.KINDS,
            Section.UPDATES);
    private static final List<Section> NEED_DATA = List.of(
            Section.REAL,
            Section.THREADS,
            Section.PROCESS,
            Section.KINDS,
            Section.UPDATES,
            Section.POINTS,
            Section.NESTED);

    @Parameters(
            paramLabel = "SECTION",
            description = "Any of real, threads, headline, tenfold, published, process, kinds and updates, which are"
                    + " the default, and of nested, points, million, clustered, huge and giant.")
    List<Section> sections = new ArrayList<>();

    @Option(names = "--small", description = "Tries the command on tiny inputs, and only prints.")
    boolean small;

    @Option(names = "--data", paramLabel = "FOLDER", description = "The data folder. Default: ${DEFAULT-VALUE}")
    Path data = Network.DEFAULT_FOLDER;

    @Override
    public Integer call() throws IOException {
        List<Section> chosen = sections.isEmpty() ? BY_DEFAULT : sections;
        if (!Collections.disjoint(chosen, NEED_DATA) && !Files.isDirectory(data)) {
            throw new IOException("The sections real, threads, process, kinds, updates and nested need the folder "
                    + data + "; --data names another");
        }
        Path folder = Scratch.folder();
        for (Section section : chosen) {
            SpeedReport report = new SpeedReport();
            SpeedSections measure = new SpeedSections(new Children(folder), report, data, small);
            switch (section) {
                case REAL -> measure.real();
                case THREADS -> measure.threads();
                case HEADLINE -> measure.headline();
                case TENFOLD -> measure.tenfold();
                case PUBLISHED -> measure.published();
                case KINDS -> measure.kinds();
                case UPDATES -> updates();
                case PROCESS -> measure.process();
                case NESTED -> measure.nested();
                case HUGE -> measure.symmetric(2_000_000);
                case POINTS -> measure.points();
                case MILLION -> measure.million();
                case CLUSTERED -> measure.clustered();
                case GIANT -> measure.symmetric(10_000_000);
            }
            report.publish(new PerformancePage(small));
        }
        return ExitCode.OK;
    }

    private void updates() throws IOException {
        if (!small) {
            Table table = new UpdateTable(data).table();
            System.out.println(table);
            new MarkedPage(Bench.ROOT.resolve("docs/updates.md")).replace("updates", table);
            Table growth = new GrowthTable(data).table();
            System.out.println(growth);
            new MarkedPage(Bench.ROOT.resolve("docs/updates.md")).replace("growth", growth);
        }
    }
}
