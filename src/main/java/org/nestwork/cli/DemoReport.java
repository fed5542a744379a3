package org.nestwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Where the demo's report goes when no output is named. It replaces only an earlier report of the demo. */
final class DemoReport {
    static final String TITLE = "Nestwork demo: a planted hierarchy";

    private static final int HEAD_BYTES = 2048;

    private DemoReport() {}

    static Path placeIn(Path folder) throws IOException {
        Path writable = Files.isWritable(folder.toAbsolutePath()) ? folder : Files.createTempDirectory("nestwork-");
        Path file = writable.resolve("nestwork-demo.html");
        for (int number = 2; !isFree(file); number++) {
            file = writable.resolve("nestwork-demo-" + number + ".html");
        }
        return file;
    }

    private static boolean isFree(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return !Files.exists(file, LinkOption.NOFOLLOW_LINKS);
        }
        if (!Files.isReadable(file) || !Files.isWritable(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), UTF_8).contains("<title>" + TITLE + "</title>");
        }
    }
}
