package org.nestwork;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The real networks, which are kept beside the project and not in it. */
public final class SharedData {
    private static final Path FOLDER = Path.of("..", "shared", "data");

    private SharedData() {}

    /** Returns a file such as {@code networks/karate.gml}, or skips the calling test where the folder is absent. */
    public static Path path(String name) {
        assumeTrue(Files.isDirectory(FOLDER), () -> "Skipped: " + name + " needs the folder " + FOLDER);
        return FOLDER.resolve(name);
    }
}
