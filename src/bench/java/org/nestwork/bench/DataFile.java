package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** A table in docs/data, for rows that are too many for a page. */
record DataFile(String name) {
    void replace(Table table) throws IOException {
        Files.createDirectories(path().getParent());
        Files.writeString(path(), table.toTabs());
    }

    /** Replaces the rows whose first cell recurs in the table, keeps the others, and appends the new. */
    void updateRows(Table table) throws IOException {
        Map<String, String> rows = new LinkedHashMap<>();
        String old = Files.exists(path()) ? Files.readString(path()) : "";
        (old + table.toTabs()).lines().forEach(line -> rows.put(line.substring(0, line.indexOf('\t')), line));
        Files.writeString(path(), String.join("\n", rows.values()) + "\n");
    }

    private Path path() {
        return Bench.ROOT.resolve("docs/data/" + name + ".tsv");
    }
}
