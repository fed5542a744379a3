package org.nestwork.ffm;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What each system calls the libraries, and how they are installed there. 64-bit-integer builds are never listed. */
final class LibraryNames {
    private LibraryNames() {}

    static List<String> of(NativeLibrary library, String osName) {
        String os = osName.toLowerCase(Locale.ROOT);
        if (os.startsWith("windows")) {
            return switch (library) {
                case ARPACK -> List.of("libarpack.dll", "libarpack-2.dll", "arpack.dll");
                case LAPACKE -> List.of("libopenblas.dll", "openblas.dll", "liblapacke.dll");
                case CBLAS -> List.of("libopenblas.dll", "openblas.dll", "libcblas.dll");
            };
        }
        if (os.startsWith("mac")) {
            return switch (library) {
                case ARPACK -> macOs("arpack", "libarpack.2.dylib", "libarpack.dylib");
                case LAPACKE, CBLAS -> macOs("openblas", "libopenblas.0.dylib", "libopenblas.dylib");
            };
        }
        // Debian's libblas.so.3 is whichever BLAS ARPACK and LAPACKE use, so it comes first: two in one process can
        // clash.
        return switch (library) {
            case ARPACK -> List.of("libarpack.so.2", "libarpack.so");
            case LAPACKE ->
                List.of(
                        "liblapacke.so.3",
                        "libflexiblas.so.3",
                        "libopenblas.so.0",
                        "libopenblas.so.3",
                        "liblapacke.so");
            case CBLAS ->
                List.of("libblas.so.3", "libflexiblas.so.3", "libopenblas.so.0", "libopenblas.so.3", "libcblas.so.3");
        };
    }

    private static List<String> macOs(String formula, String... files) {
        return Stream.of(
                        "",
                        "/opt/homebrew/opt/" + formula + "/lib/",
                        "/usr/local/opt/" + formula + "/lib/",
                        "/opt/local/lib/")
                .flatMap(folder -> Stream.of(files).map(file -> folder + file))
                .toList();
    }

    static String installAdvice(String osName) {
        String os = osName.toLowerCase(Locale.ROOT);
        if (os.startsWith("windows")) {
            return "in MSYS2, 'pacman -S mingw-w64-ucrt-x86_64-arpack', and put its bin folder on the PATH";
        }
        if (os.startsWith("mac")) {
            return "'brew install arpack openblas'";
        }
        return "on Debian or Ubuntu, 'apt-get install libarpack2 liblapacke libopenblas0-pthread';"
                + " on Fedora, 'dnf install arpack lapack openblas-serial'; on Alpine, 'apk add arpack liblapacke openblas'";
    }
}
