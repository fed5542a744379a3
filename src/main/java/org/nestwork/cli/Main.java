package org.nestwork.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.nestwork.Backend;
import org.nestwork.DetectionException;
import org.nestwork.Method;
import org.nestwork.Metric;
import org.nestwork.Scaling;
import org.nestwork.io.GraphFormat;
import org.nestwork.io.GraphFormatException;
import org.nestwork.planted.Family;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, and the one place where a failure becomes a message and an exit status. */
@Command(
        name = "nestwork",
        description = "Finds the hierarchy of communities in a network.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        sortSynopsis = false,
        footer = {
            "%nExamples:",
            "  nestwork demo",
            "  nestwork detect edges.csv -o groups.csv -o report.html",
            "  nestwork generate symmetric --snr 4 -o edges.txt --truth truth.csv",
            "  nestwork compare groups.csv truth.csv"
        },
        usageHelpWidth = 100)
public final class Main {
    private Main() {}

    /**
     * Runs a command, and exits with 0 for success, 2 for bad arguments or input, and 1 for anything else.
     *
     * @param args the command and its arguments
     */
    public static void main(String[] args) {
        HeapTrimmer.startIfAsked();
        QuietLibraries.apply();
        // Write to the descriptor itself: System.out swallows errors such as a full disk or a closed pipe.
        System.exit(run(
                Terminal.of(
                        System.in,
                        new FileOutputStream(FileDescriptor.out),
                        System.err,
                        Terminal.isStandardErrorATerminal()),
                args));
    }

    static int run(Terminal terminal, String... args) {
        CommandLine line = new CommandLine(new Main());
        commands(terminal, args).forEach(line::addSubcommand);
        line.registerConverter(Method.class, name -> choice(name, Method.values()))
                .registerConverter(Backend.class, name -> choice(name, Backend.values()))
                .registerConverter(Scaling.class, name -> choice(name, Scaling.values()))
                .registerConverter(Metric.class, name -> choice(name, Metric.values()))
                .registerConverter(Family.class, name -> choice(name, Family.values()))
                .registerConverter(Path.class, FileNames::pathOf)
                .registerConverter(GraphFormat.class, Main::format)
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((failure, unused) -> misuse(failure, terminal.err()))
                .setExecutionExceptionHandler((failure, unused, unused2) -> fail(failure, terminal.err()));
        if (args.length == 0) {
            line.usage(terminal.err());
            return ExitCode.USAGE;
        }
        try {
            int status = line.execute(args);
            if (terminal.out().checkError()) {
                terminal.err()
                        .println("nestwork: Cannot write to standard output; its disk is full or its reader has gone");
                return ExitCode.SOFTWARE;
            }
            return status;
        } catch (VirtualMachineError | LinkageError failure) {
            return fail(failure, terminal.err());
        } finally {
            terminal.status().end();
        }
    }

    /** Picocli is slow to inspect a command, so it gets only the one that is named first, if there is one. */
    private static List<Object> commands(Terminal terminal, String[] args) {
        List<Object> all = List.of(
                new DetectCommand(terminal),
                new DemoCommand(terminal),
                new GenerateCommand(terminal),
                new CompareCommand(terminal),
                new DoctorCommand(terminal));
        for (Object command : all) {
            if (args.length > 0
                    && command.getClass().getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return all;
    }

    private static GraphFormat format(String name) {
        try {
            return GraphFormat.of(name);
        } catch (IllegalArgumentException unknown) {
            throw new TypeConversionException(String.valueOf(unknown.getMessage()));
        }
    }

    private static <T> T choice(String name, T[] values) {
        List<String> names = Arrays.stream(values).map(String::valueOf).toList();
        return Arrays.stream(values)
                .filter(value -> String.valueOf(value).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new TypeConversionException("'" + name + "' is not one of " + String.join(", ", names)));
    }

    private static int misuse(ParameterException failure, PrintWriter err) {
        err.println("nestwork: " + failure.getMessage());
        UnmatchedArgumentException.printSuggestions(failure, err);
        err.println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int fail(Throwable failure, PrintWriter err) {
        err.println("nestwork: " + message(failure));
        boolean badInput = failure instanceof IllegalArgumentException
                || failure instanceof GraphFormatException
                || failure instanceof FileSystemException;
        return badInput ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    private static String message(Throwable failure) {
        return switch (failure) {
            case NoSuchFileException missing -> missing.getFile() + ": no such file";
            case AccessDeniedException denied -> denied.getFile() + ": permission denied";
            case OutOfMemoryError unused ->
                "Out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MiB. Allow more, as in NESTWORK_JAVA_OPTS=-Xmx16g.";
            case GraphFormatException malformed -> Flags.in(String.valueOf(malformed.getMessage()));
            case IllegalArgumentException refused -> String.valueOf(refused.getMessage());
            case IOException failed -> String.valueOf(failed.getMessage());
            case DetectionException failed -> String.valueOf(failed.getMessage());
            default -> "Internal error: " + failure;
        };
    }
}
