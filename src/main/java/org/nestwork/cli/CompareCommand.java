package org.nestwork.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.nestwork.graph.Partition;
import org.nestwork.io.LevelTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Scores found levels against true ones, by adjusted mutual information.")
final class CompareCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "FOUND.csv",
            description = "The levels that detect wrote. Either file may be - for standard input.")
    Path foundFile = Path.of("");

    @Parameters(index = "1", paramLabel = "TRUTH.csv", description = "The true levels of the same nodes, in any order.")
    Path truthFile = Path.of("");

    private final Terminal terminal;

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (Outputs.isStandardStream(foundFile) && Outputs.isStandardStream(truthFile)) {
            throw new IllegalArgumentException("Only one of the two files can be standard input");
        }
        LevelTable found = read(foundFile);
        ScoreTable.print(found.levels(), matched(read(truthFile), found), terminal.out());
        return ExitCode.OK;
    }

    private LevelTable read(Path file) throws IOException {
        return Outputs.isStandardStream(file)
                ? LevelTable.read(terminal.in(), "standard input")
                : LevelTable.read(file);
    }

    private List<Partition> matched(LevelTable truth, LevelTable found) {
        try {
            return truth.levelsInOrderOf(found.labels());
        } catch (IllegalArgumentException mismatch) {
            throw new IllegalArgumentException(
                    truthFile + " must list the same nodes as " + foundFile + ". " + mismatch.getMessage() + ".",
                    mismatch);
        }
    }
}
