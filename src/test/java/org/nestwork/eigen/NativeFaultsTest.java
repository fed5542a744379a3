package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.nestwork.eigen.ChildJvm.NATIVE_ACCESS;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.Backend;
import org.nestwork.DetectionException;
import org.nestwork.HierarchyDetector;
import org.nestwork.Method;
import org.nestwork.graph.Hierarchy;

/** Each fault of the native libraries ends in the planted groups or a clear exception, with every method. */
@Tag("slow")
class NativeFaultsTest {
    private static final Path MAPS = Path.of("/proc/self/maps");

    @TempDir
    Path folder;

    static final class Child {
        public static void main(String[] arguments) throws IOException {
            // With so few triangles, the default method takes eigenvectors too.
            ClearGroups groups = new ClearGroups(2, 80, 0.15);
            for (Backend backend : List.of(Backend.AUTO, Backend.NATIVE)) {
                for (Method method : Method.values()) {
                    try {
                        Hierarchy found = HierarchyDetector.create()
                                .withBackend(backend)
                                .withMethod(method)
                                .detect(groups.graph(1));
                        System.out.println(backend + (groups.areFinestIn(found) ? " right " : " wrong ")
                                + found.provenance().backend() + " "
                                + found.provenance().denseBackend());
                    } catch (DetectionException e) {
                        System.out.println(backend + " refused: " + e.getMessage());
                    }
                }
            }
            if (Boolean.getBoolean("maps")) {
                System.out.println(Files.readString(MAPS));
            }
        }

        private Child() {}
    }

    @BeforeEach
    void needsTheLibraries() {
        BackEnd.NATIVE.solvers();
    }

    /** Also holds that nothing else is printed. */
    private static void assertOnlyAutoGoesOn(String solvers, List<String> reasons, String... options) throws Exception {
        List<String> lines =
                ChildJvm.output(Child.class, Map.of(), options).lines().toList();
        int methods = Method.values().length;
        assertThat(lines).hasSize(2 * methods);
        assertThat(lines.subList(0, methods)).containsOnly("auto right " + solvers);
        assertThat(lines.subList(methods, lines.size()))
                .allSatisfy(
                        line -> assertThat(line).startsWith("native refused: ").contains(reasons));
    }

    private static void assertArpackRefused(Path library, String... reasons) throws Exception {
        assertOnlyAutoGoesOn("java native", List.of(reasons), NATIVE_ACCESS, "-Dnestwork.arpack=" + library);
    }

    private Path faultyArpack(String fault) throws Exception {
        assumeTrue(Files.exists(MAPS) && Files.isExecutable(Path.of("/usr/bin/gcc")), "Skipped: needs Linux and gcc");
        Path source = folder.resolve("faulty-arpack.c");
        try (InputStream in = Objects.requireNonNull(NativeFaultsTest.class.getResourceAsStream("faulty-arpack.c"))) {
            Files.copy(in, source);
        }
        Path library = folder.resolve("faulty-arpack.so");
        ChildJvm.output(new ProcessBuilder(
                "gcc", "-shared", "-fPIC", "-D" + fault, "-o", library.toString(), source.toString(), "-ldl"));
        return library;
    }

    @Test
    void aMissingLibrary() throws Exception {
        Path absent = folder.resolve("absent.so");
        assertArpackRefused(absent, absent + ": not found", "NESTWORK_ARPACK");
        assertOnlyAutoGoesOn(
                "native java",
                List.of(absent + ": not found", "NESTWORK_LAPACKE"),
                NATIVE_ACCESS,
                "-Dnestwork.lapacke=" + absent);
    }

    @Test
    void aMissingSymbol() throws Exception {
        assertArpackRefused(faultyArpack("LACKS_SYMBOL"), "lacks the symbol dseupd_c");
    }

    @Test
    void aTextFileInPlaceOfTheLibrary() throws Exception {
        assertArpackRefused(Files.writeString(folder.resolve("text.so"), "text ".repeat(99)), "not a shared library");
    }

    @Test
    void aLibraryThatIsCutShort() throws Exception {
        byte[] whole = Files.readAllBytes(faultyArpack("NONE"));
        assertArpackRefused(Files.write(folder.resolve("cut.so"), Arrays.copyOf(whole, whole.length / 3)), "cut short");
    }

    @Test
    void deniedNativeAccess() throws Exception {
        assertOnlyAutoGoesOn(
                "java java", List.of("native access is denied", NATIVE_ACCESS), "--illegal-native-access=deny");
    }

    @ParameterizedTest
    @ValueSource(strings = {"STALLS", "BREAKS_DOWN", "CLAIMS_CONVERGENCE", "RETURNS_NAN"})
    void anArpackThatDoesNotConverge(String fault) throws Exception {
        assertArpackRefused(faultyArpack(fault), "ARPACK did not converge", "Try another back end");
    }

    @Test
    void theReferenceBlas() throws Exception {
        List<Path> reference = Stream.of("x86_64", "aarch64")
                .map(processor -> Path.of("/usr/lib", processor + "-linux-gnu"))
                .flatMap(root -> Stream.of(root.resolve("blas/libblas.so.3"), root.resolve("lapack/liblapack.so.3")))
                .filter(Files::exists)
                .toList();
        assumeTrue(reference.size() == 2, "Skipped: needs Debian's libblas3 and liblapack3");
        String path = reference.getFirst().getParent()
                + File.pathSeparator
                + reference.getLast().getParent();
        String output = ChildJvm.output(Child.class, Map.of("LD_LIBRARY_PATH", path), NATIVE_ACCESS, "-Dmaps=true");
        assertThat(output.lines().limit(2L * Method.values().length))
                .containsOnly("auto right native native", "native right native native");
        assertThat(output)
                .contains(
                        reference.getFirst().toRealPath().toString(),
                        reference.getLast().toRealPath().toString())
                .doesNotContain("openblas");
    }
}
