package org.nestwork.bench;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.nestwork.ffm.Natives;
import org.nestwork.sparse.Adjacency;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

@Command(name = "kernels", description = "Times the kernels with JMH, and rewrites docs/data/kernels.tsv.")
final class KernelsCommand implements Callable<Integer> {
    @Option(names = "--small", description = "Tries the command on tiny inputs, and only prints.")
    boolean small;

    @Override
    public Integer call() throws IOException, RunnerException {
        Table table = new Table("Kernel", "Time (ms)", "GB/s", "Share of the streaming read");
        int cores = Runtime.getRuntime().availableProcessors();
        Adjacency matrix = Kernels.adjacency(small);
        double productBytes = 4.0 * matrix.entryCount() + (4.0 + 8 + 8) * matrix.nodeCount();
        for (int threads : IntStream.of(1, cores).distinct().toArray()) {
            String suffix = threads == 1 ? ", one thread" : ", all cores";
            double stream = milliseconds("stream", threads, "java");
            double product = milliseconds("product", threads, "java");
            double bandwidth = 8.0 * Kernels.streamLength(small) / stream / 1e6;
            double rate = productBytes / product / 1e6;
            table.row("Streaming read" + suffix, stream, Table.format("%.1f", bandwidth), "");
            table.row(
                    "Sparse product" + suffix,
                    product,
                    Table.format("%.1f", rate),
                    Table.format("%.0f%%", 100 * rate / bandwidth));
        }
        table.row("k-means", milliseconds("kmeans", cores, "java"), "", "");
        boolean hasNative = Natives.sparseProblem().or(Natives::denseProblem).isEmpty();
        for (String kernel : List.of("decompose", "gram")) {
            table.row(
                    "Dense `" + kernel + "`, native",
                    hasNative ? milliseconds(kernel, cores, "native") : "missing",
                    "",
                    "");
            table.row("Dense `" + kernel + "`, java", milliseconds(kernel, cores, "java"), "", "");
        }
        new PerformancePage(small).store("kernels", table);
        return ExitCode.OK;
    }

    private double milliseconds(String kernel, int threads, String backend) throws RunnerException {
        TimeValue iteration = TimeValue.milliseconds(small ? 10 : 300);
        RunResult result = new Runner(new OptionsBuilder()
                        .include("Kernels\\." + kernel + "$")
                        .param("small", String.valueOf(small))
                        .param("threads", String.valueOf(threads))
                        .param("backend", backend)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .jvmArgsAppend("--sun-misc-unsafe-memory-access=allow")
                        .warmupIterations(small ? 0 : 3)
                        .warmupTime(iteration)
                        .measurementIterations(small ? 1 : 5)
                        .measurementTime(iteration)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }
}
