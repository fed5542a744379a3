package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A Markdown page whose tables stand between {@code <!-- begin NAME -->} and {@code <!-- end NAME -->}. */
record MarkedPage(Path file) {
    void replace(String name, Object content) throws IOException {
        edit(name, unused -> content.toString());
    }

    /** Replaces the rows whose first cell recurs in the table, keeps the others, and appends the new. */
    void updateRows(String name, Table table) throws IOException {
        edit(name, old -> {
            Map<String, String> rows = new LinkedHashMap<>();
            Stream.concat(old.lines(), table.toString().lines())
                    .filter(line -> line.startsWith("|"))
                    .forEach(line -> rows.put(line.substring(0, line.indexOf('|', 1)), line));
            return String.join("\n", rows.values()) + "\n";
        });
    }

    /** Reads the page afresh, so that edits made during a long run are kept. */
    private void edit(String name, UnaryOperator<String> change) throws IOException {
        String page = Files.readString(file);
        String begin = "<!-- begin " + name + " -->";
        String end = "<!-- end " + name + " -->";
        int from = page.indexOf(begin);
        int to = page.indexOf(end);
        if (from < 0 || to < from) {
            throw new IOException(file + " needs the line " + begin + ", and after it " + end);
        }
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        Files.writeString(
                draft,
                page.substring(0, from) + begin + "\n\n" + change.apply(page.substring(from, to)) + "\n"
                        + page.substring(to));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
