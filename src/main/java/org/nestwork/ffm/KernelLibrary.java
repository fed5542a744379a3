package org.nestwork.ffm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.nestwork.ffm.NativeLibrary.Search;

/** Nestwork's own C kernel, which the build packs beside this class. It is unpacked once, and stays loaded. */
final class KernelLibrary {
    private static final List<String> SYMBOLS = List.of(
            "nestwork_instructions",
            "nestwork_multiply",
            "nestwork_step",
            "nestwork_distances",
            "nestwork_score",
            "nestwork_propose",
            "nestwork_contract",
            "nestwork_filter");
    private static final String SETTING = "the property nestwork.kernel or the variable NESTWORK_KERNEL";

    private KernelLibrary() {}

    private static final class Once {
        static final Search SEARCH = searchNow();
    }

    static Search search() {
        return Once.SEARCH;
    }

    private static Search searchNow() {
        String given = System.getProperty("nestwork.kernel", System.getenv("NESTWORK_KERNEL"));
        return given == null || given.isBlank()
                ? unpack()
                : NativeLibrary.among(List.of(given), SYMBOLS, "Correct or remove the path in " + SETTING);
    }

    private static Search unpack() {
        String name = fileName(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
        String advice = "Set java.io.tmpdir to a folder that is writable and allows execution, or give the path of "
                + name + " in " + SETTING;
        try (InputStream packed = KernelLibrary.class.getResourceAsStream(name)) {
            if (packed == null) {
                return failure(
                        whyMissing(name),
                        "Build Nestwork on this system with a C compiler, or give the library's path in " + SETTING);
            }
            Path file = Unpacked.folderOf(Map.of(name, packed.readAllBytes())).resolve(name);
            return NativeLibrary.among(List.of(file.toString()), SYMBOLS, advice);
        } catch (IOException e) {
            return failure(name + " cannot be unpacked (" + e + ")", advice);
        }
    }

    /** As native/build names it. */
    static String fileName(String osName, String architecture) {
        String os = osName.toLowerCase(Locale.ROOT);
        String processor = switch (architecture) {
            case "amd64" -> "x86_64";
            case "arm64" -> "aarch64";
            default -> architecture;
        };
        return "kernel-" + (os.startsWith("mac") ? "darwin" : os.split(" ", -1)[0]) + "-" + processor
                + (os.startsWith("windows") ? ".dll" : ".so");
    }

    private static String whyMissing(String name) throws IOException {
        try (InputStream note = KernelLibrary.class.getResourceAsStream("kernel-missing.txt")) {
            return note == null
                    ? "this build has no " + name
                    : new String(note.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }

    private static Search failure(String reason, String advice) {
        return new Search(Optional.empty(), List.of(reason), advice);
    }
}
