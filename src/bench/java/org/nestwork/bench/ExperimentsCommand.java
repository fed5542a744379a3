package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nestwork.bench.Experiment.Design;
import org.nestwork.planted.Family;
import org.nestwork.report.svg.Markup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

@Command(name = "experiments", description = "Reruns the paper's experiments, and redraws them for docs/accuracy.md.")
final class ExperimentsCommand implements Callable<Integer> {
    @Option(
            names = "--small",
            paramLabel = "FOLDER",
            description = "Makes a quick trial on a few small graphs, and draws into FOLDER in place of the docs.")
    @Nullable
    Path trialFolder;

    @Override
    public Integer call() throws IOException {
        Design design = trialFolder == null ? Design.FULL : Design.SMALL;
        Path folder = trialFolder == null ? Bench.ROOT.resolve("docs/images") : trialFolder;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder");
        }
        Files.createDirectories(folder);
        ModelSelection selection = ModelSelection.measure(design);
        System.out.println(selection.table());
        write(folder, "model-selection", selection.figure());
        if (trialFolder == null) {
            new MarkedPage(Bench.ROOT.resolve("docs/accuracy.md")).replace("sigma", selection.table());
        }
        for (Family family : EnumSet.complementOf(EnumSet.of(Family.DIRECTED))) {
            write(folder, family.toString(), ExperimentFigure.of(Experiment.run(family, design)));
        }
        return ExitCode.OK;
    }

    private static void write(Path folder, String name, Markup picture) throws IOException {
        Path file = folder.resolve("experiment-" + name + ".svg");
        Files.writeString(file, picture.toString());
        System.out.println("Wrote " + file);
    }
}
