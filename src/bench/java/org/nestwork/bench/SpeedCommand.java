package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "speed", description = "Times Nestwork and its peers, and rewrites the tables of docs/performance.md.")
final class SpeedCommand implements Callable<Integer> {
    enum Section {
        HEADLINE,
        PROCESS,
        NESTED,
        DBLP,
        TENFOLD,
        HUGE
    }

    @Parameters(
            paramLabel = "SECTION",
            description = "Any of headline, process, nested, dblp, tenfold, huge. The default is all but huge.")
    List<Section> sections = new ArrayList<>();

    @Option(names = "--small", description = "Tries the command on tiny inputs, and only prints.")
    boolean small;

    @Option(names = "--data", paramLabel = "FOLDER", description = "The data folder. Default: ${DEFAULT-VALUE}")
    Path data = Network.DEFAULT_FOLDER;

    @Override
    public Integer call() throws IOException {
        List<Section> chosen = sections.isEmpty()
                ? Stream.of(Section.values())
                        .filter(section -> section != Section.HUGE)
                        .toList()
                : sections;
        if ((chosen.contains(Section.NESTED) || chosen.contains(Section.DBLP)) && !Files.isDirectory(data)) {
            throw new IOException("The sections nested and dblp need the folder " + data + "; --data names another");
        }
        SpeedSections measure = new SpeedSections(Scratch.folder(), data, small);
        for (Section section : chosen) {
            SpeedReport report = new SpeedReport();
            switch (section) {
                case HEADLINE -> measure.headline(report);
                case PROCESS -> measure.process(report);
                case NESTED -> measure.nested(report);
                case DBLP -> measure.dblp(report);
                case TENFOLD -> measure.tenfold(report);
                case HUGE -> measure.huge(report);
            }
            report.publish(new PerformancePage(small));
        }
        return ExitCode.OK;
    }
}
