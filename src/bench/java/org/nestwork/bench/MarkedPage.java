package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A Markdown page whose tables stand between {@code <!-- begin NAME -->} and {@code <!-- end NAME -->}. */
record MarkedPage(Path file) {
    /** Reads the page afresh, so that edits made during a long run are kept. */
    void replace(String name, Table table) throws IOException {
        String page = Files.readString(file);
        String begin = "<!-- begin " + name + " -->";
        String end = "<!-- end " + name + " -->";
        int from = page.indexOf(begin);
        int to = page.indexOf(end);
        if (from < 0 || to < from) {
            throw new IOException(file + " needs the line " + begin + ", and after it " + end);
        }
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        Files.writeString(draft, page.substring(0, from) + begin + "\n\n" + table + "\n" + page.substring(to));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
