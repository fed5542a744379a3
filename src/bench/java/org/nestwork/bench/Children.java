package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs each program in a process of its own, so that none inherits another's heap or compiled code. */
record Children(Path folder) {
    /** The exit status of a child whose library is not installed. */
    static final int MISSING = 3;

    static final Path SCRIPTS = Bench.ROOT.resolve("src/bench/python");

    private static final int ALARM = 128 + 14;
    private static final String TIME = "/usr/bin/time";
    private static final String PYTHON = System.getenv().getOrDefault("NESTWORK_PYTHON", "/usr/bin/python3");

    /** A limit of 0 seconds is none. Only Python peers take a limit. */
    record Plan(int warmUps, int calls, int limit) {}

    private record Exit(int status, double seconds, double mebibytes) {}

    /** Calls {@link TimedCalls} in a JVM with the options of this one. */
    Timing java(Workload work, Plan plan, String... program) throws IOException {
        ProcessHandle.Info self = ProcessHandle.current().info();
        List<String> command = new ArrayList<>(List.of(self.command().orElseThrow()));
        Arrays.stream(self.arguments().orElseThrow())
                .takeWhile(word -> !word.equals(Bench.class.getName()))
                .forEach(command::add);
        command.addAll(words(
                TimedCalls.class.getName(),
                work.file(),
                work.graph().nodeCount(),
                work.graph().edgeCount(),
                plan.warmUps(),
                plan.calls()));
        command.addAll(List.of(program));
        return calls(command, plan);
    }

    Timing python(String script, Workload work, Plan plan, String... program) throws IOException {
        List<String> command = script(script);
        command.addAll(words(work.file(), work.graph().nodeCount(), plan.warmUps(), plan.calls(), plan.limit()));
        command.addAll(List.of(program));
        return Files.isExecutable(Path.of(PYTHON)) ? calls(command, plan) : Timing.MISSING;
    }

    /** For a script that prints its own time. */
    Timing pythonReport(String script, Object... arguments) throws IOException {
        List<String> command = script(script);
        command.addAll(words(arguments));
        return Files.isExecutable(Path.of(PYTHON)) ? calls(command, new Plan(0, 1, 0)) : Timing.MISSING;
    }

    /** What a script prints; nothing if its modules are missing. */
    List<String> pythonLines(String script, Object... arguments) throws IOException {
        List<String> command = script(script);
        command.addAll(words(arguments));
        return Files.isExecutable(Path.of(PYTHON)) && run(command).status() == 0
                ? Files.readAllLines(folder.resolve("out"))
                : List.of();
    }

    Timing pythonProcess(String script, Plan plan, Object... arguments) throws IOException {
        List<String> command = script(script);
        command.addAll(words(arguments));
        return Files.isExecutable(Path.of(PYTHON)) ? whole(command, plan) : Timing.MISSING;
    }

    Timing nestwork(Plan plan, Object... arguments) throws IOException {
        List<String> command = words(arguments);
        command.addFirst(Bench.ROOT.resolve("bin/nestwork").toString());
        return whole(command, plan);
    }

    static List<String> script(String name) {
        return words(PYTHON, "-B", SCRIPTS.resolve(name));
    }

    private static List<String> words(Object... values) {
        return new ArrayList<>(Arrays.stream(values).map(String::valueOf).toList());
    }

    private Timing calls(List<String> command, Plan plan) throws IOException {
        Exit exit = run(command);
        return switch (exit.status()) {
            case MISSING -> Timing.MISSING;
            case ALARM -> Timing.of(plan.limit(), true, exit.mebibytes());
            default -> Timing.parse(Files.readAllLines(folder.resolve("out")), exit.mebibytes());
        };
    }

    private Timing whole(List<String> command, Plan plan) throws IOException {
        List<Double> seconds = new ArrayList<>();
        List<Double> memory = new ArrayList<>();
        for (int call = -plan.warmUps(); call < plan.calls(); call++) {
            Exit exit = run(command);
            if (exit.status() != 0) {
                return Timing.MISSING;
            }
            if (call >= 0) {
                seconds.add(exit.seconds());
                memory.add(exit.mebibytes());
            }
        }
        return Timing.of(Timing.median(seconds), false, Timing.median(memory));
    }

    /** GNU time gets the high-water mark at the exit, which polling /proc would miss. */
    private Exit run(List<String> command) throws IOException {
        if (!Files.isExecutable(Path.of(TIME))) {
            throw new IOException("Measuring memory needs GNU time at " + TIME);
        }
        Path peak = folder.resolve("peak");
        Path errors = folder.resolve("errors");
        List<String> timed = words(TIME, "-f", "%M", "-o", peak);
        timed.addAll(command);
        long start = System.nanoTime();
        int status = new ProcessBuilder(timed)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(errors.toFile())
                .start()
                .onExit()
                .join()
                .exitValue();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0 && status != MISSING && status != ALARM) {
            throw new IOException(
                    String.join(" ", command) + " ended with status " + status + ":\n" + Files.readString(errors));
        }
        return new Exit(status, seconds, Long.parseLong(Files.readAllLines(peak).getLast()) / 1024.0);
    }
}
