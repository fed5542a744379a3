package org.nestwork.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nestwork.io.HierarchyWriter;
import org.nestwork.io.text.OutputFile;
import org.nestwork.report.Report;

/** Refuses output paths that would fail or destroy something, before the long work starts, and then writes them. */
final class Outputs {
    private Outputs() {}

    static boolean isStandardStream(Path path) {
        return path.toString().equals("-");
    }

    static boolean isCsv(Path output) {
        return isStandardStream(output) || OutputFile.extension(output).equals("csv");
    }

    private static boolean useStandardOutput(List<Path> outputs) {
        return outputs.stream().anyMatch(Outputs::isStandardStream);
    }

    static void check(List<Path> outputs) throws IOException {
        for (int index = 0; index < outputs.size(); index++) {
            Path output = outputs.get(index);
            if (!isStandardStream(output)) {
                checkWritable(output);
            }
            for (Path earlier : outputs.subList(0, index)) {
                if (place(earlier).equals(place(output))) {
                    throw refusal(output, "it is given as an output twice");
                }
            }
        }
    }

    static void checkFormats(List<Path> outputs) {
        for (Path output : outputs) {
            if (!isStandardStream(output) && !Report.canWrite(output)) {
                try {
                    HierarchyWriter.checkName(output);
                } catch (IllegalArgumentException unknown) {
                    throw new IllegalArgumentException(
                            unknown.getMessage() + ", or for a picture in .svg or .html", unknown);
                }
            }
        }
    }

    /** Writes the files before standard output, so that they exist even if the reader of a pipe has closed it. */
    static void write(List<Path> outputs, HierarchyWriter writer, Report report, Terminal terminal) throws IOException {
        for (Path output : outputs) {
            if (Report.canWrite(output)) {
                report.write(output);
            } else if (!isStandardStream(output)) {
                writer.write(output);
            }
        }
        if (useStandardOutput(outputs)) {
            writer.writeCsv(terminal.data());
        }
    }

    /** Where tables go: standard output, unless the CSV takes it. */
    static PrintWriter forText(List<Path> outputs, Terminal terminal) {
        return useStandardOutput(outputs) ? terminal.err() : terminal.out();
    }

    static void protect(Path input, List<Path> outputs) throws IOException {
        // For standard input, /dev/stdin leads to the file that the shell redirected, on systems that have it.
        Path source = isStandardStream(input) ? Path.of("/dev/stdin") : input;
        for (Path output : outputs) {
            if (!isStandardStream(output)
                    && Files.exists(output)
                    && Files.exists(source)
                    && Files.isSameFile(source, output)) {
                throw refusal(output, "it is the input");
            }
        }
    }

    private static void checkWritable(Path output) throws IOException {
        if (Files.isDirectory(output)) {
            throw refusal(output, "it is a folder");
        }
        if (Files.exists(output) && !Files.isWritable(output)) {
            throw refusal(output, "permission denied");
        }
        // Windows refuses to replace a file that is open, and so refuses even to give it its own name.
        if (Terminal.isWindows()
                && Files.isRegularFile(output)
                && !output.toFile().renameTo(output.toFile())) {
            throw refusal(output, "another program holds it open");
        }
        if (!Files.exists(output) || Files.isRegularFile(output)) {
            Path folder = place(output).resolveSibling("");
            if (!Files.isDirectory(folder)) {
                throw refusal(output, "there is no folder " + folder);
            }
            if (!Files.isWritable(folder)) {
                throw refusal(output, "the folder " + folder + " is not writable");
            }
            Optional<String> problem = OutputFile.problemWithName(output);
            if (problem.isPresent()) {
                throw refusal(output, problem.get());
            }
        }
    }

    /** Where the file is or will be, with links resolved. */
    private static Path place(Path path) throws IOException {
        if (Files.isRegularFile(path)) {
            return path.toRealPath();
        }
        Path absolute = path.toAbsolutePath();
        Path folder = absolute.getParent();
        return folder != null && Files.isDirectory(folder)
                ? folder.toRealPath().resolve(absolute.getFileName())
                : absolute;
    }

    private static IllegalArgumentException refusal(Path output, String reason) {
        return new IllegalArgumentException("Cannot write " + output + ": " + reason);
    }
}
