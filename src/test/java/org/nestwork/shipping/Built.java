package org.nestwork.shipping;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.nestwork.HierarchyDetector;

/** What the build made. */
final class Built {
    private Built() {}

    /** The library's folder of classes in a unit test, and its jar in an integration test. */
    static Path library() {
        return origin(HierarchyDetector.class);
    }

    static Path origin(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The files below a folder, as sorted relative names with forward slashes. */
    static List<String> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }

    /** The library's classes, not yet initialised. */
    static List<Class<?>> classes() throws IOException {
        return files(library()).stream()
                .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
                .<Class<?>>map(name -> load(name.substring(0, name.lastIndexOf('.'))))
                .toList();
    }

    static Class<?> load(String name) {
        try {
            return Class.forName(name.replace('/', '.'), false, Built.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new AssertionError("There is no class " + name, e);
        }
    }
}
