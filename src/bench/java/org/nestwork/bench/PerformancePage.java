package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Prints tables, and unless they come from a trial on tiny graphs, puts their rows into docs/performance.md. */
record PerformancePage(boolean small) {
    void publish(String name, Table table) throws IOException {
        if (!table.hasRows()) {
            return;
        }
        String hardware = hardware();
        System.out.println(table + "\n" + hardware);
        if (!small) {
            MarkedPage page = new MarkedPage(Bench.ROOT.resolve("docs/performance.md"));
            page.updateRows(name, table);
            page.replace("hardware", hardware);
        }
    }

    void store(String name, Table table) throws IOException {
        if (!table.hasRows()) {
            return;
        }
        System.out.println(table);
        if (!small) {
            new DataFile(name).updateRows(table);
        }
    }

    private static String hardware() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
        String model = lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
        return "Hardware: " + model + ", " + Runtime.getRuntime().availableProcessors() + " cores, JDK "
                + Runtime.version() + ".\n";
    }
}
