package org.nestwork.ffm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** ARPACK and OpenBLAS from bytedeco's jars for this platform, where those are on the class path. They are unpacked once. */
final class MavenLibraries {
    /** In the order of loading. The system finds each under its name once it is loaded, so none needs a search path. */
    private static final Map<String, List<String>> RUNTIMES = Map.of(
            "linux", List.of("libgcc_s.so.1", "libquadmath.so.0", "libgfortran.so.5"),
            "macosx", List.of("libgcc_s.1.1.dylib", "libquadmath.0.dylib", "libgfortran.5.dylib", "libgfortran.dylib"));

    private static final Map<String, String> OPENBLAS =
            Map.of("linux", "libopenblas.so.0", "macosx", "libopenblas.0.dylib", "windows", "libopenblas.dll");
    private static final Map<String, String> ARPACK =
            Map.of("linux", "libarpack.so.2", "macosx", "libarpack.2.dylib", "windows", "libarpack-2.dll");

    private static @Nullable Path folder;

    private MavenLibraries() {}

    /** Loads what a library needs, and returns its file; none where the jars are absent. */
    static synchronized List<String> filesFor(NativeLibrary library) throws IOException {
        String os = System.getProperty("os.name", "")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^mac.*", "macosx")
                .split(" ", -1)[0];
        String name = (library == NativeLibrary.ARPACK ? ARPACK : OPENBLAS).get(os);
        if (name == null) {
            return List.of();
        }
        if (folder == null) {
            Map<String, byte[]> files = contents(os);
            if (!files.containsKey(OPENBLAS.get(os))) {
                return List.of();
            }
            Path unpacked = Unpacked.folderOf(files);
            files.keySet()
                    .forEach(file ->
                            NativeLibrary.among(List.of(unpacked.resolve(file).toString()), List.of(), ""));
            folder = unpacked;
        }
        return Files.exists(folder.resolve(name)) ? List.of(folder.resolve(name).toString()) : List.of();
    }

    private static Map<String, byte[]> contents(String os) throws IOException {
        String processor =
                System.getProperty("os.arch", "").replace("amd64", "x86_64").replace("aarch64", "arm64");
        List<String> names = new ArrayList<>(RUNTIMES.getOrDefault(os, List.of()));
        names.add(OPENBLAS.getOrDefault(os, ""));
        names.add(ARPACK.getOrDefault(os, ""));
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String name : names) {
            for (String project : List.of("openblas", "arpackng")) {
                try (InputStream in = MavenLibraries.class
                        .getClassLoader()
                        .getResourceAsStream("org/bytedeco/" + project + "/" + os + "-" + processor + "/" + name)) {
                    if (in != null && !files.containsKey(name)) {
                        files.put(name, in.readAllBytes());
                    }
                }
            }
        }
        return files;
    }
}
