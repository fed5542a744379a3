package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code bin/bench}. */
@Command(name = "bench", description = "Measures Nestwork, and writes the figures into its docs.")
public final class Bench {
    /** The checkout, which the script passes on. */
    static final Path ROOT = Path.of(System.getProperty("nestwork.root", "."));

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    private Bench() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .addSubcommand(new AccuracyCommand())
                .addSubcommand(new ExperimentsCommand())
                .addSubcommand(new SpeedCommand())
                .addSubcommand(new KernelsCommand())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, line, unused) -> {
                    if (!(failure instanceof IOException || failure instanceof IllegalArgumentException)) {
                        throw failure;
                    }
                    line.getErr()
                            .println("bench: " + failure.getMessage()
                                    + (failure instanceof NoSuchFileException ? ": no such file" : ""));
                    return ExitCode.USAGE;
                })
                .execute(args));
    }
}
